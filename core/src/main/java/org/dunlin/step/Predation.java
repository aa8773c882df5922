package org.dunlin.step;

import org.dunlin.crew.Crew;
import org.dunlin.space.Box;
import org.dunlin.space.Ranges;
import org.dunlin.space.Search;
import org.dunlin.space.SpatialIndex;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/** An event at the end of each step: every prey within a radius of an eater is eaten. */
final class Predation {
  private final World world;
  private final double radius;
  private final Flock eaters;
  private final Flock prey;
  private final Flock sortedEaters;
  private final SpatialIndex index;
  private final Box box = new Box();
  private final Ranges candidates = new Ranges();

  Predation(World world, double radius, Flock eaters, Flock prey) {
    this.world = world;
    this.radius = radius;
    this.eaters = eaters;
    this.prey = prey;
    sortedEaters = new Flock(world.dimensions());
    index = Search.AUTO.newIndex(world, true);
  }

  /** Strikes the eaten from the roster, and returns whether there were any. */
  boolean strike(Roster roster, Crew crew) {
    if (eaters.count == 0) {
      return false;
    }
    index.arrange(eaters, sortedEaters, radius, crew);
    boolean any = false;
    for (int slot = 0; slot < prey.count; slot++) {
      if (isCaught(slot)) {
        roster.strike(prey.id[slot]);
        any = true;
      }
    }
    return any;
  }

  private boolean isCaught(int slot) {
    box.locate(prey, slot);
    index.cover(box, radius, candidates);
    for (int run = 0; run < candidates.length; run += 2) {
      for (int eater = candidates.bounds[run]; eater < candidates.bounds[run + 1]; eater++) {
        if (world.distanceSquared(prey, slot, sortedEaters, eater) <= radius * radius) {
          return true;
        }
      }
    }
    return false;
  }
}
