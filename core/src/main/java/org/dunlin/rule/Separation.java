package org.dunlin.rule;

import java.util.Optional;
import java.util.function.Function;
import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sight;
import org.dunlin.sense.Term;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;

/**
 * Steers away from the neighbors in sight: {@code −Σ offset}, each scaled by the falloff. Fleeing
 * is the same from another species.
 *
 * @param crowd if present, the force is divided by the number of neighbors that this sense finds
 */
record Separation(Sense sense, Term push, Combine combine, Optional<Sense> crowd)
    implements SocialRule {
  private static final Parameter<Combine> COMBINE = Combine.PARAMETER.orElse(Combine.SUM);
  private static final Parameter<Double> CROWD_RADIUS =
      Parameter.of(
          "crowd_radius",
          Domain.NOT_NEGATIVE,
          "Divides by the number of others within this radius, if any");

  static final RuleKind KIND =
      kind("separation", "Away from the neighbors: −Σ o_j", RuleSettings::sense);
  static final RuleKind FLEE =
      kind("flee", "Away from the agents of `species`: −Σ o_j", RuleSettings::senseOfNamedSpecies);

  private static RuleKind kind(String name, String formula, Function<RuleSettings, Sense> sense) {
    return RuleKind.sensing(
        name,
        formula,
        settings -> read(settings, sense.apply(settings)),
        Falloff.PARAMETER,
        Falloff.SOFTENING,
        COMBINE,
        CROWD_RADIUS);
  }

  private static Separation read(RuleSettings settings, Sense sense) {
    return new Separation(
        sense,
        Falloff.read(settings),
        settings.get(COMBINE),
        settings.find(CROWD_RADIUS).map(sense::allWithin));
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
