package org.dunlin.rule;

import org.dunlin.formula.Vector;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sight;
import org.dunlin.sense.Term;

/**
 * Steers toward the center of the neighbors in sight: {@code mean(offset)}, scaled by the falloff.
 */
record Cohesion(Sense sense, Term pull, Combine combine) implements SocialRule {
  static final RuleKind KIND =
      RuleKind.sensing(
          "cohesion",
          "Toward the neighbors: mean o_j",
          settings ->
              new Cohesion(
                  settings.sense(), Falloff.read(settings), settings.get(Combine.PARAMETER)),
          Falloff.PARAMETER,
          Falloff.SOFTENING,
          Combine.PARAMETER);

  @Override
  public Vector force(Self self) {
    Sight seen = self.sees(sense);
    return combine.apply(seen.sum(pull), seen);
  }
}
