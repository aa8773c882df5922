package org.dunlin.rule;

import org.dunlin.formula.Vector;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sight;
import org.dunlin.sense.Term;
import org.dunlin.setting.Parameter;

/** Matches the velocity of the neighbors in sight: {@code mean(their velocity − own velocity)}. */
record Alignment(Sense sense, boolean relative, Combine combine) implements Rule {
  private static final Parameter<Boolean> RELATIVE =
      Parameter.flag("relative", true, "Whether its own velocity is taken off each neighbor's");

  static final RuleKind KIND =
      RuleKind.sensing(
          "alignment",
          "With the neighbors: mean (v_j − v)",
          settings ->
              new Alignment(
                  settings.sense(), settings.get(RELATIVE), settings.get(Combine.PARAMETER)),
          RELATIVE,
          Combine.PARAMETER);

  @Override
  public Vector force(Self self) {
    Sight seen = self.sees(sense);
    Vector flow = seen.sum(Term.Plain.VELOCITY);
    return combine.apply(relative ? flow.minus(self.velocity().times(seen.count())) : flow, seen);
  }
}
