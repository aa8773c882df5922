package org.dunlin.cli;

import java.nio.file.Path;
import org.dunlin.lab.job.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --out}. */
final class OutOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty folder; by default a fresh one under results/.")
  @Nullable Path out;

  /** Refuses a folder that is in use, before any time goes into the work. */
  void requireFree() {
    if (out != null) {
      OutputFolder.requireFree(out);
    }
  }

  /** Makes the folder, which by default takes that name and a number. */
  OutputFolder make(String name) {
    return out != null ? OutputFolder.at(out) : OutputFolder.freshUnder(Path.of("results"), name);
  }
}
