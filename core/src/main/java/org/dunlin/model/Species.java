package org.dunlin.model;

import java.util.ArrayList;
import java.util.List;
import org.dunlin.motion.Motion;
import org.dunlin.rule.RuleSettings;
import org.dunlin.rule.Steering;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.dunlin.world.World;

/** One kind of agent: how many, where they begin, what steers them and how they move. */
public record Species(String name, int count, Start start, Motion motion, List<Steering> rules) {
  private static final Parameter<Long> COUNT =
      Parameter.of("count", Domain.COUNT, "How many there are at the start");

  static Species read(Table table, World world, List<String> allSpecies) {
    table.declare(List.of(COUNT), "start", "motion", "rules");
    int count = table.get(COUNT).intValue();
    Start start = new Start(table.table("start"), world);
    Motion motion = Motion.read(table.table("motion"));
    Table ruleTables = table.table("rules");
    List<Steering> rules = new ArrayList<>();
    for (String name : Names.checked(ruleTables, "rule", table.keysHere())) {
      rules.add(
          Steering.read(new RuleSettings(ruleTables.table(name), world, table.name(), allSpecies)));
    }
    return new Species(table.name(), count, start, motion, List.copyOf(rules));
  }
}
