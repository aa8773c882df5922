package org.dunlin.cli;

import java.nio.file.Path;
import java.util.List;
import org.dunlin.lab.file.TomlDocument;
import org.dunlin.lab.job.OutputFolder;
import org.dunlin.lab.scenario.Change;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code sweep} share. */
final class JobOptions extends SimulationOptions {
  @Option(
      names = "--every",
      paramLabel = "N",
      description = "Writes metrics every N steps, and at the last; 1 by default.")
  @Nullable String every;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty folder; by default a fresh one under results/.")
  @Nullable Path out;

  @Override
  List<Change> changes() {
    List<Change> changes = super.changes();
    changes.addAll(change("every", every));
    return changes;
  }

  /** Refuses a folder that is in use, before a large flock takes time to start. */
  void requireFreeFolder() {
    if (out != null) {
      OutputFolder.requireFree(out);
    }
  }

  /** Makes the folder, which by default is named after the scenario or study. */
  OutputFolder makeFolder(TomlDocument source) {
    if (out != null) {
      return OutputFolder.at(out);
    }
    String file = source.fileName();
    return OutputFolder.freshUnder(Path.of("results"), file.replaceFirst("\\.toml$", ""));
  }
}
