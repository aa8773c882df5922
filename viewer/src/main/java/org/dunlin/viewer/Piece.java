package org.dunlin.viewer;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dunlin.Agent;
import org.dunlin.BadInputException;
import org.dunlin.Scenario;
import org.dunlin.backstage.Backstage;
import org.dunlin.lab.file.TomlDocument;
import org.dunlin.lab.scenario.Catalog;
import org.dunlin.lab.scenario.Plugins;
import org.dunlin.lab.scenario.Setup;
import org.dunlin.model.Vocabulary;

/**
 * A scenario under the name by which the page knows it.
 *
 * @param lineup the agents of its start file, which only the command line can name
 */
record Piece(String name, Scenario scenario, Optional<List<Agent>> lineup) {
  private static final int LONGEST_NAME = 200;

  /** Reads any start file, and makes the counts say what that holds. */
  static Piece of(Setup setup) {
    Optional<List<Agent>> lineup = setup.readAgents();
    Map<String, Object> counts = new LinkedHashMap<>();
    if (lineup.isPresent()) {
      for (String species : setup.scenario().species()) {
        long count = lineup.get().stream().filter(one -> one.species().equals(species)).count();
        counts.put("species." + species + ".count", count);
      }
    }
    return new Piece(lastName(setup.document().name()), setup.scenario().with(counts), lineup);
  }

  /** A file that the page has sent. */
  static Piece parse(String fileName, String text, Plugins plugins) {
    if (fileName.isBlank() || fileName.length() > LONGEST_NAME) {
      throw new BadInputException("a file's name must have 1 to " + LONGEST_NAME + " characters");
    }
    String name = Catalog.names().contains(fileName) ? fileName + ".toml" : fileName;
    Limits.checkFile(name, text);
    String unmarked = text.startsWith("\ufeff") ? text.substring(1) : text;
    TomlDocument document = TomlDocument.parse(name, Path.of(""), unmarked);
    if (document.table().containsKey("start")) {
      throw document.problemAt(List.of("start"), Editor.NO_FILES);
    }
    return new Piece(name, Setup.of(document, plugins).scenario(), Optional.empty());
  }

  Vocabulary vocabulary() {
    return Backstage.model(scenario).vocabulary();
  }

  /** Those of the command line, which every scenario on the page may name. */
  Plugins plugins() {
    return Plugins.inCode(vocabulary().plugins());
  }

  Piece with(Scenario changed) {
    return new Piece(name, changed, lineup);
  }

  /** The same, with agents that are drawn from the seed and not from a start file. */
  Piece withoutLineup() {
    return new Piece(name, scenario.without("start"), Optional.empty());
  }

  /** A file's name without its folders, unless that would pass for a built-in. */
  private static String lastName(String path) {
    String last = String.valueOf(Path.of(path).getFileName());
    return Catalog.names().contains(last) ? path : last;
  }
}
