package org.dunlin.rule;

import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;
import org.dunlin.sense.Peer;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sight;
import org.dunlin.sense.Term;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;

/**
 * Backs away from the neighbors, the nearest most: {@code −(2 / T²) mean[(radius − d)
 * unit(offset)]}.
 *
 * @param lead how much it flees where they will be, rather than where they are
 */
record Spacing(Sense sense, Horizon horizon, double lead) implements SocialRule {
  private static final Parameter<Double> LEAD =
      Parameter.of(
          "lead",
          Domain.SHARE,
          0.0,
          "Adds this share of −2 (mean v_j − v) / T, to flee where they will be");

  static final RuleKind KIND =
      RuleKind.sensing(
          "spacing",
          "Away from the neighbors, the nearest most: −(2 / T²) mean[(radius − d_j) unit(o_j)]",
          Spacing::read,
          Horizon.PARAMETER,
          LEAD);

  private static Spacing read(RuleSettings settings) {
    // The formula needs a radius even where the k nearest would do without one.
    settings.get(RuleSettings.RADIUS);
    return new Spacing(settings.sense(), Horizon.read(settings), settings.get(LEAD));
  }

  @Override
  public Vector force(Self self) {
    Sight seen = self.sees(sense);
    Vector toward = horizon.toGainOffset(seen.mean(new Intrusion(sense.radius())));
    if (lead > 0) {
      toward = toward.plus(horizon.toMakeUpFor(Horizon.relativeVelocity(self, seen)).times(lead));
    }
    return toward.negated();
  }

  private record Intrusion(double radius) implements Term {
    @Override
    public Vector of(Peer other) {
      Real distance = other.distance();
      return other.offset().over(distance).times(distance.constant(radius).minus(distance));
    }
  }
}
