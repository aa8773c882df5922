package org.dunlin.rule;

import java.util.ArrayList;
import java.util.List;
import org.dunlin.Obstacle;
import org.dunlin.Turbulence;
import org.dunlin.formula.Vector;
import org.dunlin.sense.Gauge;
import org.dunlin.space.ObstacleMap;
import org.dunlin.world.Scenery;

/** Is pushed about by turbulence: {@code Σ push} over the zones that hold the agent. */
record Buffeting() implements Rule, Gauge {
  static final RuleKind KIND =
      RuleKind.solitary(
          "turbulence",
          "With each zone of turbulence that holds it: Σ push",
          settings -> new Buffeting());

  @Override
  public Vector force(Self self) {
    return self.reads(this);
  }

  @Override
  public Reader open(Scenery scenery) {
    List<Turbulence> zones = scenery.turbulence();
    List<Obstacle> spheres = new ArrayList<>();
    for (Turbulence zone : zones) {
      spheres.add(new Obstacle.Sphere(zone.center(), zone.radius()));
    }
    ObstacleMap map = new ObstacleMap(scenery.world(), spheres, 0);
    return (step, flock, slot, out) -> {
      for (int index : map.near(flock, slot)) {
        if (map.gap(index, flock, slot) <= 0) {
          for (int axis = 0; axis < flock.dimensions; axis++) {
            out.value[axis] += zones.get(index).push().get(axis);
          }
        }
      }
    };
  }
}
