package org.dunlin.cli;

import java.io.PrintWriter;
import java.util.List;
import org.dunlin.Metric;
import org.dunlin.Scenario;
import org.dunlin.lab.experiment.Experiments;
import org.dunlin.lab.job.Job;
import org.dunlin.lab.report.Phrases;
import org.dunlin.lab.run.Run;
import org.dunlin.lab.run.RunResult;
import org.dunlin.lab.scenario.Catalog;
import org.dunlin.lab.scenario.Change;
import org.dunlin.lab.scenario.Setup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Runs one simulation, and writes its metrics and its last state.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  dunlin run nguyen --seed 7 --set separation.weight=0.5",
      "  dunlin run mine.toml --steps 10000 --every 100 --out long",
      "  dunlin run mine.toml --start long/final.csv"
    })
final class RunCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = "A built-in name, or a .toml file.")
  String source = "";

  @Option(names = "--steps", paramLabel = "N", description = "How many steps; 0 is allowed.")
  @Nullable String steps;

  @Option(
      names = "--record",
      paramLabel = "csv|xyz",
      description = "Also writes every agent's track.")
  @Nullable String record;

  @Mixin StartOption start = new StartOption();

  @Mixin JobOptions options = new JobOptions();

  @Override
  public Integer call() {
    Setup setup = Setup.of(Catalog.find(source), options.plugins.load()).with(changes());
    options.output.requireFree();
    try (Run run = Run.prepare(setup, options.kernel(), options.threads())) {
      try (Job job = Experiments.begin(run, options.makeFolder(setup.document()))) {
        return finish(this, source, run, job, options.threads());
      }
    }
  }

  /** Takes a new or resumed run to its end, and prints its summary. */
  static int finish(Subcommand caller, String name, Run run, Job job, int threads) {
    Scenario scenario = run.setup().scenario();
    Sitting sitting = new Sitting(caller.err(), job, scenario.steps(), "steps");
    RunResult result = sitting.work(progress -> Experiments.finish(run, job, progress));
    PrintWriter out = caller.out();
    out.println(Lines.heading(name, scenario.title()));
    printResult(scenario, result, out);
    String place = Phrases.count(threads, "thread");
    out.println(Lines.ending(run.kernel(), place, sitting.seconds(), job.folder()));
    return Main.DONE;
  }

  private List<Change> changes() {
    List<Change> changes = options.changes();
    changes.addAll(SimulationOptions.change("steps", steps));
    changes.addAll(SimulationOptions.change("record", record));
    changes.addAll(start.changes());
    return changes;
  }

  private static void printResult(Scenario scenario, RunResult result, PrintWriter out) {
    String length =
        Phrases.count(result.steps(), "step") + (result.stopped() ? " to the stop" : "");
    out.println(
        Phrases.count(result.agents(), "agent") + ", " + length + ", seed " + scenario.seed());
    out.println();
    if (!scenario.metrics().isEmpty()) {
      TextTable table = new TextTable();
      table.left("metric", scenario.metrics().stream().map(Metric::name).toList());
      table.right("start", result.atStart().stream().map(Phrases::number).toList());
      table.right("end", result.atEnd().stream().map(Phrases::number).toList());
      table.print(out);
      out.println();
    }
  }
}
