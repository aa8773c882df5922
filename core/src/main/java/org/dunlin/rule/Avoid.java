package org.dunlin.rule;

import org.dunlin.Obstacle;
import org.dunlin.Vec;
import org.dunlin.formula.Vector;
import org.dunlin.sense.Gauge;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.space.ObstacleMap;
import org.dunlin.world.Scenery;
import org.dunlin.world.World;

/**
 * Steers away from obstacles: {@code Σ unit(p − center)} over those within reach of their surface.
 */
record Avoid(double reach) implements Rule, Gauge {
  private static final Parameter<Double> REACH =
      Parameter.of("reach", Domain.NOT_NEGATIVE, 0.0, "How far from an obstacle's surface it acts");

  static final RuleKind KIND =
      RuleKind.solitary(
          "avoid",
          "Away from obstacles: Σ unit(p − c)",
          settings -> new Avoid(settings.get(REACH)),
          REACH);

  @Override
  public Vector force(Self self) {
    return self.reads(this);
  }

  @Override
  public Reader open(Scenery scenery) {
    World world = scenery.world();
    Obstacle[] obstacles = scenery.obstacles().toArray(Obstacle[]::new);
    ObstacleMap map = new ObstacleMap(world, scenery.obstacles(), reach);
    return (step, flock, slot, out) -> {
      for (int index : map.near(flock, slot)) {
        Vec center = obstacles[index].center();
        double dx = world.offset(0, center.x(), flock.x[slot]);
        double dy = world.offset(1, center.y(), flock.y[slot]);
        double dz = flock.dimensions == 3 ? world.offset(2, center.z(), flock.z[slot]) : 0;
        double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
        if (distance > 0 && distance <= obstacles[index].radius() + reach) {
          out[0] += dx / distance;
          out[1] += dy / distance;
          out[2] += dz / distance;
        }
      }
    };
  }
}
