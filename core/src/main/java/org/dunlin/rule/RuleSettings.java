package org.dunlin.rule;

import java.util.List;
import java.util.Optional;
import org.dunlin.sense.Sense;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.dunlin.world.World;

/**
 * What a rule is built from: its table in the scenario, and the scenario around it.
 *
 * @param owner the species that follows the rule
 * @param species every species of the scenario
 */
public record RuleSettings(Table table, World world, String owner, List<String> species) {
  static final Parameter<String> SPECIES =
      Parameter.of("species", new Domain.Text(), "Whom it looks at; its own species if not given");
  static final Parameter<Double> RADIUS =
      Parameter.of("radius", Domain.NOT_NEGATIVE, "How far it sees");

  /** The keys that say whom a rule looks at. */
  public static final List<Parameter<?>> SENSE = List.of(SPECIES, RADIUS);

  <T> T get(Parameter<T> parameter) {
    return table.get(parameter);
  }

  <T> Optional<T> find(Parameter<T> parameter) {
    return table.find(parameter);
  }

  /** Names this rule's random numbers, so that no two rules draw the same ones. */
  String purpose() {
    return "rule " + table.name();
  }

  Sense sense() {
    String target = find(SPECIES).orElse(owner);
    if (!species.contains(target)) {
      throw table.rejectName(SPECIES.name(), "species", target, species);
    }
    return Sense.within(target, get(RADIUS));
  }
}
