package org.dunlin.rule;

import org.dunlin.formula.Vector;
import org.dunlin.sense.Sight;
import org.dunlin.sense.Term;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;

/** The time ahead for which a rule plans, {@code T}, and the accelerations that follow from it. */
record Horizon(double time) {
  static final Parameter<Double> PARAMETER =
      Parameter.of(
          "horizon", new Domain.Reals(1e-9, 1e9), 1.0, "T, the time ahead for which it plans");

  static Horizon read(RuleSettings settings) {
    return new Horizon(settings.get(PARAMETER));
  }

  /** The steady acceleration that gains this offset in the time: {@code 2 offset / T²}. */
  Vector toGainOffset(Vector offset) {
    return offset.times(2 / (time * time));
  }

  /**
   * The one that gains the offset which this difference in velocity would: {@code 2 difference /
   * T}.
   */
  Vector toMakeUpFor(Vector difference) {
    return difference.times(2 / time);
  }

  /** {@code mean v_j − v}; zero with nobody in sight. */
  static Vector relativeVelocity(Self self, Sight seen) {
    return seen.sum(Term.Plain.VELOCITY)
        .minus(self.velocity().times(seen.count()))
        .over(seen.count());
  }
}
