package org.dunlin.cli;

import java.io.PrintWriter;
import java.util.List;
import org.dunlin.lab.cluster.ClusterException;
import org.dunlin.lab.experiment.Experiments;
import org.dunlin.lab.file.TomlDocument;
import org.dunlin.lab.job.Job;
import org.dunlin.lab.report.Phrases;
import org.dunlin.lab.scenario.Catalog;
import org.dunlin.lab.scenario.Change;
import org.dunlin.lab.study.PointResult;
import org.dunlin.lab.study.Study;
import org.dunlin.lab.study.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Runs a Monte Carlo study, and writes its trials and their statistics.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  dunlin sweep nguyen-weights",
      "  dunlin sweep nguyen-weights --trials 10 --set update=synchronous",
      "  dunlin sweep my-study.toml --seed 2 --out second",
      "  dunlin sweep nguyen-weights --spark spark://head:7077"
    })
final class SweepCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "A built-in name, or a .toml file.")
  String source = "";

  @Option(names = "--trials", paramLabel = "N", description = "Trials a point.")
  @Nullable String trials;

  @Mixin JobOptions options = new JobOptions();

  @Mixin SparkOption spark = new SparkOption();

  @Override
  public Integer call() {
    List<Change> changes = options.changes();
    changes.addAll(SimulationOptions.change("trials", trials));
    TomlDocument document = Catalog.find(source);
    Study study = Study.of(document, changes, options.plugins.load());
    options.output.requireFree();
    try (Venue venue = spark.venue(options.threads(), err())) {
      Sweep sweep = venue.prepare(study, options.kernel());
      try (Job job = Experiments.begin(sweep, document.fileName(), options.makeFolder(document))) {
        return finish(this, source, sweep, job, venue.name(), !options.set.assignments.isEmpty());
      }
    }
  }

  /** Takes a new or resumed study to its end, and prints its summary. */
  static int finish(
      Subcommand caller, String name, Sweep sweep, Job job, String place, boolean changed) {
    Study study = sweep.study();
    Sitting sitting = new Sitting(caller.err(), job, study.totalTrials(), "trials");
    List<PointResult> results;
    try {
      results = sitting.work(progress -> Experiments.finish(sweep, job, progress));
    } catch (ClusterException e) {
      throw new Unfinished(String.valueOf(e.getMessage()), "To go on", job.folder().path());
    }
    PrintWriter out = caller.out();
    out.println(Lines.heading(name, study.title()));
    new SweepSummary(study, results, out).print();
    if (changed && !study.published().isEmpty()) {
      out.println("The published values are for the study as it stands without --set.");
    }
    out.println(Lines.ending(sweep.kernel(), place, sitting.seconds(), job.folder()));
    out.flush();
    return status(study, results, caller.err());
  }

  private static int status(Study study, List<PointResult> results, PrintWriter err) {
    long failed = results.stream().mapToLong(PointResult::failed).sum();
    for (PointResult result : results) {
      if (result.firstFailure().isPresent()) {
        String problem =
            "%s of %s failed, as failures.csv lists; the first was point %s, %s"
                .formatted(
                    failed,
                    Phrases.count(study.totalTrials(), "trial"),
                    result.point().number(),
                    result.firstFailure().get());
        return Main.complain(err, Main.FAILED, problem);
      }
    }
    return Main.DONE;
  }
}
