package org.dunlin.lab;

import java.nio.file.Path;
import org.dunlin.Scenario;
import org.dunlin.lab.file.TomlDocument;
import org.dunlin.lab.scenario.Catalog;
import org.dunlin.lab.scenario.Setup;
import org.dunlin.lab.scenario.StartFile;

/**
 * Loads scenarios. A fault is a {@link org.dunlin.BadInputException} that names its file and line.
 *
 * <p>A simulation reads no files, so a scenario's start file reaches it through {@link StartFile}.
 */
public final class Scenarios {
  private Scenarios() {}

  /** The built-in scenario of that name, or else the one in the file at that path. */
  public static Scenario load(String nameOrPath) {
    return Setup.of(Catalog.find(nameOrPath)).scenario();
  }

  /** The scenario in a file. */
  public static Scenario load(Path file) {
    return Setup.of(TomlDocument.read(file)).scenario();
  }
}
