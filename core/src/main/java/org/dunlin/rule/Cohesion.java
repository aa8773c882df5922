package org.dunlin.rule;

import org.dunlin.formula.Vector;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sight;
import org.dunlin.sense.Term;

/** Steers toward the center of the neighbors in sight: {@code mean(offset)}. */
record Cohesion(Sense sense, Combine combine) implements Rule {
  static final RuleKind KIND =
      RuleKind.sensing(
          "cohesion",
          "Toward the neighbors: mean o",
          settings -> new Cohesion(settings.sense(), settings.get(Combine.PARAMETER)),
          Combine.PARAMETER);

  @Override
  public Vector force(Self self) {
    Sight seen = self.sees(sense);
    return combine.apply(seen.sum(Term.Plain.OFFSET), seen);
  }
}
