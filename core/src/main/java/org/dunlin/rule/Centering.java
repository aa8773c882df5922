package org.dunlin.rule;

import org.dunlin.formula.Vector;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sight;
import org.dunlin.sense.Term;

/**
 * Aims for where the neighbors' center will be: {@code 2 mean(offset) / T² + 2 (mean v_j − v) / T}.
 */
record Centering(Sense sense, Horizon horizon) implements SocialRule {
  static final RuleKind KIND =
      RuleKind.sensing(
          "centering",
          "Toward where the neighbors will be: 2 mean o_j / T² + 2 (mean v_j − v) / T",
          settings -> new Centering(settings.sense(), Horizon.read(settings)),
          Horizon.PARAMETER);

  @Override
  public Vector force(Self self) {
    Sight seen = self.sees(sense);
    return horizon
        .toGainOffset(seen.mean(Term.Plain.OFFSET))
        .plus(horizon.toMakeUpFor(Horizon.relativeVelocity(self, seen)));
  }
}
