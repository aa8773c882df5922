package org.dunlin.lab;

import java.nio.file.Path;
import java.util.List;
import org.dunlin.lab.file.TomlDocument;
import org.dunlin.lab.scenario.Catalog;
import org.dunlin.lab.scenario.Plugins;
import org.dunlin.plugin.Plugin;

/** Loads Monte Carlo studies. */
public final class Studies {
  private Studies() {}

  /** The built-in study of that name, or else the one in the file at that path. */
  public static StudyBuilder load(String nameOrPath, Plugin... plugins) {
    return new StudyBuilder(Catalog.find(nameOrPath), Plugins.inCode(List.of(plugins)));
  }

  /** The study in a file. */
  public static StudyBuilder load(Path file, Plugin... plugins) {
    return new StudyBuilder(TomlDocument.read(file), Plugins.inCode(List.of(plugins)));
  }
}
