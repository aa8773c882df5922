package org.dunlin.rule;

import org.dunlin.chance.Chance;
import org.dunlin.formula.Vector;
import org.dunlin.sense.Gauge;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.world.Scenery;

/** A random push: each component uniform in {@code ±range}, drawn anew each step. */
record Wander(double range, String purpose) implements Rule, Gauge {
  private static final Parameter<Double> RANGE =
      Parameter.of("range", Domain.NOT_NEGATIVE, 1.0, "The largest push along each axis");

  static final RuleKind KIND =
      RuleKind.solitary(
          "wander",
          "At random: each component uniform in ±range",
          settings -> new Wander(settings.get(RANGE), settings.purpose()),
          RANGE);

  @Override
  public Vector force(Self self) {
    return self.reads(this).times(range);
  }

  @Override
  public Reader open(Scenery scenery) {
    Chance chance = Chance.of(scenery.seed(), purpose);
    return (step, flock, slot, out) -> {
      for (int axis = 0; axis < flock.dimensions; axis++) {
        out.value[axis] = chance.signed(step, flock.id[slot], axis);
      }
    };
  }
}
