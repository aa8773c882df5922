package org.dunlin.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dunlin.BadInputException;
import org.dunlin.Kernel;
import org.dunlin.lab.file.TomlDocument;
import org.dunlin.lab.scenario.Change;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that simulates. Each is checked as a key in a file is. */
class SimulationOptions {

  private static final String KERNEL_HELP =
      "The neighbor kernel: auto (default), vector or scalar.";

  @Mixin SetOption set = new SetOption();

  @Mixin PluginOption plugins = new PluginOption();

  @Option(names = "--seed", paramLabel = "N", description = "The seed; 1 if the file has none.")
  @Nullable String seed;

  @Mixin ThreadsOption threads = new ThreadsOption();

  @Option(names = "--kernel", paramLabel = "KERNEL", description = KERNEL_HELP)
  String kernel = "auto";

  /** The change that an option such as {@code --steps} makes to the key of its name, if given. */
  static List<Change> change(String key, @Nullable String text) {
    return text == null ? List.of() : List.of(new Change(key, valueOf(text), "--" + key));
  }

  /** The changes to the scenario, in rising order of precedence. */
  List<Change> changes() {
    List<Change> changes = new ArrayList<>(set.changes());
    changes.addAll(change("seed", seed));
    return changes;
  }

  int threads() {
    return threads.count();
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

  /** Scripts pad numbers with zeros, which TOML forbids. */
  private static Object valueOf(String text) {
    return text.matches("\\d{1,18}") ? Long.valueOf(text) : TomlDocument.valueOf(text);
  }

  static <T> T read(Parameter<T> option, String text) {
    try {
      return Table.of(Map.of(option.name(), valueOf(text))).get(option);
    } catch (BadInputException e) {
      throw new BadInputException("--" + option.name() + ": " + e.getMessage());
    }
  }
}
