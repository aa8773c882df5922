package org.dunlin.rule;

import org.dunlin.formula.Vector;
import org.dunlin.sense.Gauge;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.space.ObstacleMap;
import org.dunlin.world.Scenery;
import org.dunlin.world.Solid;

/** Steers straight away from each obstacle whose surface is within reach. */
record Avoid(double reach, Strength strength, double softening) implements Rule, Gauge {
  enum Strength {
    /** {@code unit(p − center)}. */
    UNIT,
    /** {@code (p − center) / gap}, which grows as the surface comes near. */
    GAP
  }

  private static final Parameter<Double> REACH =
      Parameter.of("reach", Domain.NOT_NEGATIVE, 0.0, "How far from an obstacle's surface it acts");
  private static final Parameter<Strength> FALLOFF =
      Parameter.choice(
          "falloff",
          Strength.UNIT,
          "A push of 1, or of (p − c) / max(gap to the surface, softening)");
  private static final Parameter<Double> SOFTENING =
      Parameter.of("softening", Domain.POSITIVE, 1.0, "The falloff counts a smaller gap as this");

  static final RuleKind KIND =
      RuleKind.solitary(
          "avoid",
          "Away from each obstacle in reach: Σ unit(p − c)",
          settings ->
              new Avoid(settings.get(REACH), settings.get(FALLOFF), settings.get(SOFTENING)),
          REACH,
          FALLOFF,
          SOFTENING);

  @Override
  public Vector force(Self self) {
    return self.reads(this);
  }

  @Override
  public Reader open(Scenery scenery) {
    ObstacleMap map = new ObstacleMap(scenery.world(), scenery.obstacles(), reach);
    return (step, flock, slot, out) -> {
      for (int index : map.near(flock, slot)) {
        Solid solid = map.solid(index);
        double x = map.offset(solid, 0, flock, slot);
        double y = map.offset(solid, 1, flock, slot);
        double z = map.offset(solid, 2, flock, slot);
        double gap = solid.gap(x, y, z);
        if (gap <= reach) {
          double length =
              strength == Strength.UNIT ? 1 : (gap + solid.depth()) / Math.max(gap, softening);
          solid.pushOut(x, y, z, length, out.value);
        }
      }
    };
  }
}
