package org.dunlin.viewer;

import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dunlin.Scenario;
import org.dunlin.backstage.Backstage;
import org.dunlin.model.Model;
import org.dunlin.model.Species;
import org.dunlin.rule.OwnRule;
import org.dunlin.rule.Steering;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Trees;
import org.dunlin.world.Scenery;
import org.dunlin.world.World;

/** A scenario laid open: its model, the declaration of each key, and each key's value. */
final class Blueprint {
  private final Model model;
  private final Map<String, Parameter<?>> declarations;
  private final Map<String, Object> given;
  private final Map<String, Object> values;
  private final long seed;

  Blueprint(Scenario scenario) {
    given = scenario.toShortTable();
    values = scenario.toTable();
    seed = scenario.seed();
    model = Backstage.model(scenario);
    declarations = Backstage.table(scenario).parameters();
  }

  static String key(Species species, String within) {
    return "species." + species.name() + "." + within;
  }

  static String key(Species species, Steering rule, String name) {
    return key(species, "rules." + rule.name() + "." + name);
  }

  Model model() {
    return model;
  }

  World world() {
    return model.world();
  }

  Scenery scenery() {
    return model.scenery(seed);
  }

  Map<String, Parameter<?>> declarations() {
    return declarations;
  }

  /** Whether a key is a plugin's knob, whose author has chosen its range. */
  boolean isKnob(String key) {
    for (Species species : model.species()) {
      for (Steering rule : species.rules()) {
        if (rule.rule() instanceof OwnRule own
            && own.question().knobs().keySet().stream()
                .anyMatch(knob -> key(species, rule, knob.name()).equals(key))) {
          return true;
        }
      }
    }
    return false;
  }

  boolean gives(String key) {
    return Trees.find(given, key).isPresent();
  }

  Optional<Object> value(String key) {
    return Trees.find(values, key);
  }

  Optional<Double> number(String key) {
    return value(key).filter(Number.class::isInstance).map(n -> ((Number) n).doubleValue());
  }

  /** The greatest speed that a species is allowed, if it has one above 0. */
  Optional<Double> topSpeed(Species species) {
    return number(key(species, "motion.speed"))
        .or(() -> number(key(species, "motion.max_speed")))
        .filter(speed -> speed > 0);
  }

  double shortestSide() {
    return sides().min().orElseThrow();
  }

  double longestSide() {
    return sides().max().orElseThrow();
  }

  private DoubleStream sides() {
    return IntStream.range(0, world().dimensions()).mapToDouble(world()::size);
  }
}
