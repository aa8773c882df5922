package org.dunlin.rule;

import java.util.Optional;
import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sight;
import org.dunlin.sense.Term;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;

/**
 * Steers away from the neighbors in sight: {@code −Σ offset}, each scaled by the falloff.
 *
 * @param crowd if present, the force is divided by the number of neighbors that this sense finds
 */
record Separation(Sense sense, Term push, Combine combine, Optional<Sense> crowd) implements Rule {
  private static final Parameter<Falloff> FALLOFF =
      Parameter.choice("falloff", Falloff.NONE, "How a neighbor's push changes with its distance");
  private static final Parameter<Double> SOFTENING =
      Parameter.of(
          "softening", Domain.NOT_NEGATIVE, 0.0, "The falloff counts shorter distances as this");
  private static final Parameter<Combine> COMBINE = Combine.PARAMETER.orElse(Combine.SUM);
  private static final Parameter<Double> CROWD_RADIUS =
      Parameter.of(
          "crowd_radius",
          Domain.NOT_NEGATIVE,
          "Divides by the number of neighbors within this radius");

  static final RuleKind KIND =
      RuleKind.sensing(
          "separation",
          "Away from the neighbors: −Σ o",
          Separation::read,
          FALLOFF,
          SOFTENING,
          COMBINE,
          CROWD_RADIUS);

  private static Separation read(RuleSettings settings) {
    Sense sense = settings.sense();
    return new Separation(
        sense,
        settings.get(FALLOFF).term(settings.get(SOFTENING)),
        settings.get(COMBINE),
        settings.find(CROWD_RADIUS).map(radius -> Sense.within(sense.species(), radius)));
  }

  @Override
  public Vector force(Self self) {
    Sight seen = self.sees(sense);
    Vector away = combine.apply(seen.sum(push), seen).negated();
    if (crowd.isEmpty()) {
      return away;
    }
    Real neighbors = self.sees(crowd.get()).count();
    return away.over(neighbors.max(neighbors.constant(1)));
  }
}
