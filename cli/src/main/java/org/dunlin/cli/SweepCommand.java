package org.dunlin.cli;

import java.util.List;
import org.dunlin.lab.Catalog;
import org.dunlin.lab.Change;
import org.dunlin.lab.file.OutputFolder;
import org.dunlin.lab.file.TomlDocument;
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
      "  dunlin sweep my-study.toml --seed 2 --out second"
    })
final class SweepCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "A built-in name, or a .toml file.")
  String source = "";

  @Option(names = "--trials", paramLabel = "N", description = "Trials a point.")
  @Nullable String trials;

  @Mixin JobOptions options = new JobOptions();

  @Override
  public Integer call() {
    List<Change> changes = options.changes();
    changes.addAll(SimulationOptions.change("trials", trials));
    TomlDocument document = Catalog.find(source);
    Study study = Study.of(document, changes);
    options.requireFreeFolder();
    Sweep sweep = Sweep.prepare(study, options.kernel(), options.threads());
    OutputFolder folder = options.makeFolder(document);
    ProgressDisplay display = new ProgressDisplay(err(), study.totalTrials(), "trials");
    List<PointResult> results = display.during(progress -> sweep.writeTo(folder, progress));

    out().println(Phrases.heading(source, study.title()));
    new SweepSummary(study, results, out()).print();
    if (!study.published().isEmpty() && !options.set.assignments.isEmpty()) {
      out().println("The published values are for the study as it stands without --set.");
    }
    out().println(Phrases.ending(sweep.kernel(), options.threads(), display.seconds(), folder));
    out().flush();
    return status(study, results);
  }

  private int status(Study study, List<PointResult> results) {
    long failed = results.stream().mapToLong(PointResult::failed).sum();
    for (PointResult result : results) {
      if (result.firstFailure().isPresent()) {
        String problem =
            "%s of %s failed; the first was point %s, %s"
                .formatted(
                    failed,
                    Phrases.count(study.totalTrials(), "trial"),
                    result.point().number(),
                    result.firstFailure().get());
        return Main.complain(err(), Main.FAILED, problem);
      }
    }
    return Main.DONE;
  }
}
