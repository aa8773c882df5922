package org.dunlin.motion;

import java.util.Optional;
import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;

/** The least and the greatest speed; they are equal for a fixed one. */
record Speeds(double least, double most) {
  static final Parameter<Double> SPEED =
      Parameter.of("speed", Domain.NOT_NEGATIVE, "A fixed speed; forces then only turn the agent");
  static final Parameter<Double> MIN_SPEED =
      Parameter.of("min_speed", Domain.NOT_NEGATIVE, "Or the least speed");
  static final Parameter<Double> MAX_SPEED =
      Parameter.of("max_speed", Domain.NOT_NEGATIVE, "And the greatest");

  static Speeds read(Table table) {
    table.allowOneOf(SPEED, MIN_SPEED);
    table.allowOneOf(SPEED, MAX_SPEED);
    Optional<Double> fixed = table.find(SPEED);
    double least = fixed.or(() -> table.find(MIN_SPEED)).orElse(0.0);
    double most = fixed.or(() -> table.find(MAX_SPEED)).orElse(Double.POSITIVE_INFINITY);
    if (least > most) {
      throw table.reject(
          MIN_SPEED.name(),
          "must be at most max_speed, " + Table.spell(most) + ", not " + Table.spell(least));
    }
    return new Speeds(least, most);
  }

  boolean isFixed() {
    return least == most;
  }

  /** The same direction at an allowed speed. Zero has no direction, and stays zero. */
  Vector clamp(Vector velocity) {
    if (isFixed()) {
      return velocity.unit().times(most);
    }
    if (least == 0) {
      return most == Double.POSITIVE_INFINITY ? velocity : velocity.limit(most);
    }
    Real speed = velocity.length();
    return velocity.over(speed).times(speed.max(speed.constant(least)).min(speed.constant(most)));
  }
}
