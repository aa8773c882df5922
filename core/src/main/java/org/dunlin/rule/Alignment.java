package org.dunlin.rule;

import java.util.function.Function;
import org.dunlin.formula.Vector;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sight;
import org.dunlin.sense.Term;
import org.dunlin.setting.Parameter;

/**
 * Matches the velocity of the neighbors in sight: {@code mean(their velocity − own velocity)}.
 * Following a leader, or the markers that it drops, is the plain sum of their velocities.
 *
 * @param headings whether velocities count by their direction alone
 */
record Alignment(Sense sense, boolean relative, boolean headings, Combine combine)
    implements SocialRule {
  private static final Parameter<Boolean> RELATIVE =
      Parameter.flag("relative", true, "Whether its own velocity is taken off each neighbor's");
  private static final Parameter<Boolean> HEADINGS =
      Parameter.flag("headings", false, "Whether each velocity counts by its direction alone");

  static final RuleKind KIND =
      kind(
          "alignment",
          "With the neighbors: mean (v_j − v)",
          RuleSettings::sense,
          true,
          Combine.MEAN);
  static final RuleKind FOLLOW =
      kind(
          "follow",
          "With the agents of `species`: Σ v_j",
          RuleSettings::senseOfNamedSpecies,
          false,
          Combine.SUM);
  static final RuleKind MARKERS =
      kind(
          "markers",
          "With the markers that `species` drops: Σ v_j",
          RuleSettings::senseOfMarkers,
          false,
          Combine.SUM);

  private static RuleKind kind(
      String name,
      String formula,
      Function<RuleSettings, Sense> sense,
      boolean isRelative,
      Combine usual) {
    Parameter<Boolean> relative = RELATIVE.orElse(isRelative);
    Parameter<Combine> combine = Combine.PARAMETER.orElse(usual);
    return RuleKind.sensing(
        name,
        formula,
        settings ->
            new Alignment(
                sense.apply(settings),
                settings.get(relative),
                settings.get(HEADINGS),
                settings.get(combine)),
        relative,
        HEADINGS,
        combine);
  }

  @Override
  public Vector force(Self self) {
    Sight seen = self.sees(sense);
    Vector flow = seen.sum(headings ? Term.Plain.HEADING : Term.Plain.VELOCITY);
    if (relative) {
      Vector own = headings ? self.velocity().unit() : self.velocity();
      flow = flow.minus(own.times(seen.count()));
    }
    return combine.apply(flow, seen);
  }
}
