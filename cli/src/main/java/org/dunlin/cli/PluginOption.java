package org.dunlin.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dunlin.lab.scenario.Plugins;
import picocli.CommandLine.Option;

/** The option {@code --plugin}. */
final class PluginOption {
  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      description = "A jar with rules or metrics of your own; may repeat.")
  List<Path> jars = new ArrayList<>();

  Plugins load() {
    return Plugins.load(jars);
  }
}
