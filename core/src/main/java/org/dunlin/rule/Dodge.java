package org.dunlin.rule;

import org.dunlin.formula.Vector;
import org.dunlin.sense.Gauge;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.space.ObstacleMap;
import org.dunlin.world.Flock;
import org.dunlin.world.Ray;
import org.dunlin.world.Scenery;
import org.dunlin.world.Solid;
import org.dunlin.world.World;

/**
 * Turns into the free direction {@code u} that is closest to straight on: {@code 2 (|v| u − v) /
 * T}. It tries rays in turn, and takes the first that runs free for the whole reach, else the
 * longest.
 */
record Dodge(Horizon horizon, double reach, double clearance, int rays) implements Rule, Gauge {
  private static final Parameter<Double> REACH =
      Parameter.of("reach", Domain.NOT_NEGATIVE, "How far a ray must run free");
  private static final Parameter<Double> CLEARANCE =
      Parameter.of(
          "clearance", Domain.NOT_NEGATIVE, 0.0, "Walls and obstacles count as this much thicker");
  private static final Parameter<Long> RAYS =
      Parameter.of("rays", new Domain.Wholes(2, 10_000), 100L, "How many directions it may try");

  static final RuleKind KIND =
      RuleKind.solitary(
          "dodge",
          "Into the first direction u that is free of walls and obstacles: 2 (|v| u − v) / T",
          settings ->
              new Dodge(
                  Horizon.read(settings),
                  settings.get(REACH),
                  settings.get(CLEARANCE),
                  settings.get(RAYS).intValue()),
          REACH,
          CLEARANCE,
          RAYS,
          Horizon.PARAMETER);

  @Override
  public Vector force(Self self) {
    return horizon.toMakeUpFor(self.reads(this));
  }

  @Override
  public Reader open(Scenery scenery) {
    World world = scenery.world();
    Fan fan = new Fan(rays, world.dimensions());
    // A thickened box reaches farthest at its corners, by up to √3 times the clearance.
    ObstacleMap map = new ObstacleMap(world, scenery.obstacles(), reach + 2 * clearance);
    return (step, flock, slot, out) -> {
      double vx = flock.vx[slot];
      double vy = flock.vy[slot];
      double vz = flock.dimensions == 3 ? flock.vz[slot] : 0;
      double speed = Math.sqrt(vx * vx + vy * vy + vz * vz);
      double longest = -1;
      for (int k = 0; k < rays && longest < reach && speed > 0; k++) {
        fan.aim(k, vx / speed, vy / speed, vz / speed, out.ray);
        double free =
            Math.min(toWalls(world, flock, slot, out.ray), toObstacles(map, flock, slot, out.ray));
        // Ray 0 is straight on, which leaves the force at exactly zero.
        for (int axis = 0; axis < flock.dimensions && k > 0 && free > longest; axis++) {
          out.value[axis] = speed * out.ray.along(axis) - flock.velocity(axis)[slot];
        }
        longest = Math.max(longest, free);
      }
    };
  }

  /** Edges that wrap are no walls. */
  private double toWalls(World world, Flock flock, int slot, Ray ray) {
    double free = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < flock.dimensions && !world.wraps(); axis++) {
      double along = ray.along(axis);
      if (along != 0) {
        double wall = along > 0 ? world.size(axis) - clearance : clearance;
        free = Math.min(free, Math.max(0, (wall - flock.position(axis)[slot]) / along));
      }
    }
    return free;
  }

  private double toObstacles(ObstacleMap map, Flock flock, int slot, Ray ray) {
    double free = Double.POSITIVE_INFINITY;
    for (int index : map.near(flock, slot)) {
      Solid solid = map.solid(index);
      double x = map.offset(solid, 0, flock, slot);
      double y = map.offset(solid, 1, flock, slot);
      double z = map.offset(solid, 2, flock, slot);
      free = Math.min(free, solid.freeLength(x, y, z, ray, clearance));
    }
    return free;
  }
}
