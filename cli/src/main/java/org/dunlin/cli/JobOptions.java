package org.dunlin.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dunlin.BadInputException;
import org.dunlin.Kernel;
import org.dunlin.lab.Change;
import org.dunlin.lab.file.OutputFolder;
import org.dunlin.lab.file.TomlDocument;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code sweep} share. Each is checked as a key in a file is. */
final class JobOptions {
  private static final int MOST_THREADS = 4096;
  private static final String THREADS_HELP = "Threads to use; all cores by default.";
  private static final String KERNEL_HELP =
      "The neighbor kernel: auto (default), vector or scalar.";

  @Mixin SetOption set = new SetOption();

  @Option(names = "--seed", paramLabel = "N", description = "The seed; 1 if the file has none.")
  @Nullable String seed;

  @Option(
      names = "--every",
      paramLabel = "N",
      description = "Writes metrics every N steps, and at the last; 1 by default.")
  @Nullable String every;

  @Option(names = "--threads", paramLabel = "N", description = THREADS_HELP)
  String threads = Integer.toString(Runtime.getRuntime().availableProcessors());

  @Option(names = "--kernel", paramLabel = "KERNEL", description = KERNEL_HELP)
  String kernel = "auto";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty folder; by default a fresh one under results/.")
  @Nullable Path out;

  /** The change that an option such as {@code --steps} makes to the key of its name, if given. */
  static List<Change> change(String key, @Nullable String text) {
    return text == null ? List.of() : List.of(new Change(key, valueOf(text), "--" + key));
  }

  /** The changes to the scenario, in rising order of precedence. */
  List<Change> changes() {
    List<Change> changes = new ArrayList<>(set.changes());
    changes.addAll(change("seed", seed));
    changes.addAll(change("every", every));
    return changes;
  }

  int threads() {
    Domain<Long> range = new Domain.Wholes(1, MOST_THREADS);
    return read(Parameter.of("threads", range, THREADS_HELP), threads).intValue();
  }

  /**
   * The kernel that is asked for, with the Vector API switched on unless that is the scalar one.
   */
  Kernel kernel() {
    Kernel wanted = read(Parameter.choice("kernel", Kernel.AUTO, KERNEL_HELP), kernel);
    if (wanted != Kernel.SCALAR) {
      VectorModule.switchOn();
    }
    return wanted;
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
    String file = String.valueOf(Path.of(source.name()).getFileName());
    return OutputFolder.freshUnder(Path.of("results"), file.replaceFirst("\\.toml$", ""));
  }

  /** Scripts pad numbers with zeros, which TOML forbids. */
  private static Object valueOf(String text) {
    return text.matches("\\d{1,18}") ? Long.valueOf(text) : TomlDocument.valueOf(text);
  }

  private static <T> T read(Parameter<T> option, String text) {
    try {
      return Table.of(Map.of(option.name(), valueOf(text))).get(option);
    } catch (BadInputException e) {
      throw new BadInputException("--" + option.name() + ": " + e.getMessage());
    }
  }
}
