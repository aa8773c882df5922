package org.dunlin.step;

import java.util.function.Function;
import org.dunlin.sense.Desk;
import org.dunlin.sense.Target;
import org.dunlin.space.Population;
import org.dunlin.world.Flock;
import org.dunlin.world.Scenery;
import org.dunlin.world.World;

/** Takes the agents of one species through a step: sense, steer, move. */
final class Pilot {
  /** What {@link #fly} returns when no agent blew up. */
  static final int NOBODY = Integer.MAX_VALUE;

  final Population population;
  final Senses senses;
  private final Plan plan;

  Pilot(
      Plan plan, Population population, Function<Target, Population> populations, Scenery scenery) {
    this.plan = plan;
    this.population = population;

    senses = new Senses(plan.needs, plan.scans, population, populations, scenery);
  }

  /**
   * Moves the agents in the slots {@code [from, to)}, at most a block of them.
   *
   * @return the lowest id of an agent whose numbers blew up, or {@link #NOBODY}
   */
  int fly(long step, int from, int to, Desk desk) {
    senses.gather(step, from, to, desk);
    plan.stages.run(population.before, from, to, desk.sheet, population.now);
    int blownUp = NOBODY;
    for (int slot = from; slot < to; slot++) {
      if (desk.sheet[plan.troubleRow + slot - from] != 0) {
        blownUp = Math.min(blownUp, mend(slot));
      }
    }
    return blownUp;
  }

  /** Applies the edges, or returns the agent's id if its numbers have blown up. */
  private int mend(int slot) {
    Flock flock = population.now;
    for (int axis = 0; axis < flock.dimensions; axis++) {
      if (!World.isSane(flock.position(axis)[slot]) || !World.isSane(flock.velocity(axis)[slot])) {
        return flock.id[slot];
      }
    }
    population.confine(slot);
    return NOBODY;
  }
}
