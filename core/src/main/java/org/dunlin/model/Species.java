package org.dunlin.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dunlin.motion.Motion;
import org.dunlin.rule.RuleKind;
import org.dunlin.rule.RuleSettings;
import org.dunlin.rule.Steering;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Target;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.dunlin.world.World;

/**
 * One kind of agent: how many, where they begin, what steers them and how they move.
 *
 * @param markerEvery the steps between its markers, if it drops any
 */
public record Species(
    String name,
    int count,
    Start start,
    Motion motion,
    Optional<Diet> diet,
    Optional<Integer> markerEvery,
    List<Steering> rules) {
  private static final String MARKER = "marker";
  private static final Parameter<Long> COUNT =
      Parameter.of("count", Domain.COUNT, "How many there are at the start");
  private static final Parameter<Long> EVERY =
      Parameter.of(
          "every",
          new Domain.Wholes(1, Integer.MAX_VALUE),
          "After every so many steps, each agent replaces its one marker with its position and"
              + " velocity");

  /** Reads all the species of a scenario, whose names must differ from the {@code taken} keys. */
  static List<Species> readAll(
      Table tables, World world, List<String> taken, List<RuleKind> kinds) {
    List<String> names = Names.checked(tables, "species", taken);
    List<Target> targets = new ArrayList<>();
    for (String name : names) {
      targets.add(new Target(name, false));
      if (!tables.table(name).table(MARKER).names().isEmpty()) {
        targets.add(new Target(name, true));
      }
    }
    List<Species> all = new ArrayList<>();
    for (String name : names) {
      all.add(read(tables.table(name), world, names, targets, kinds));
    }
    return List.copyOf(all);
  }

  private static Species read(
      Table table, World world, List<String> names, List<Target> targets, List<RuleKind> kinds) {
    table.declare(List.of(COUNT), "start", "motion", "eat", MARKER, "rules");
    return new Species(
        table.name(),
        table.get(COUNT).intValue(),
        new Start(table.table("start"), world),
        Motion.read(table.table("motion")),
        Diet.read(table.table("eat"), table.name(), names),
        table.table(MARKER).declare(List.of(EVERY)).find(EVERY).map(Long::intValue),
        readRules(table, world, targets, kinds));
  }

  private static List<Steering> readRules(
      Table species, World world, List<Target> targets, List<RuleKind> kinds) {
    Table tables = species.table("rules");
    List<Steering> rules = new ArrayList<>();
    for (String name : Names.checked(tables, "rule", species.keysHere())) {
      rules.add(
          Steering.read(
              new RuleSettings(tables.table(name), world, species.name(), targets), kinds));
    }
    return List.copyOf(rules);
  }

  /** The largest radius within which any of its rules looks at neighbors. */
  public Optional<Double> largestRadius() {
    return rules.stream()
        .flatMap(rule -> rule.sense().stream())
        .map(Sense::radius)
        .filter(Double::isFinite)
        .max(Double::compare);
  }
}
