package org.dunlin.metric;

import org.dunlin.space.ObstacleMap;
import org.dunlin.world.Flock;
import org.dunlin.world.World;
import org.jspecify.annotations.Nullable;

/**
 * How many agents are inside an obstacle or outside the box, in surroundings that stay the same.
 */
final class Collisions extends Survey.Finding {
  int count;
  private @Nullable ObstacleMap map;

  @Override
  void make(Survey survey) {
    World world = survey.world();
    if (map == null) {
      map = new ObstacleMap(world, survey.subject().obstacles(), 0);
    }
    Flock flock = survey.now();
    count = 0;
    for (int slot = 0; slot < flock.count; slot++) {
      if (isOutside(world, flock, slot) || map.holds(flock, slot)) {
        count++;
      }
    }
  }

  private static boolean isOutside(World world, Flock flock, int slot) {
    for (int axis = 0; axis < flock.dimensions; axis++) {
      double coordinate = flock.position(axis)[slot];
      if (coordinate < 0 || coordinate > world.size(axis)) {
        return true;
      }
    }
    return false;
  }
}
