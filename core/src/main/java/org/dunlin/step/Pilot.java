package org.dunlin.step;

import java.util.function.Function;
import org.dunlin.sense.Desk;
import org.dunlin.sense.Target;
import org.dunlin.space.Population;
import org.dunlin.world.Edges;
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
  private final World world;
  private final int stride;

  Pilot(
      Plan plan, Population population, Function<Target, Population> populations, Scenery scenery) {
    this.plan = plan;
    this.population = population;
    world = scenery.world();
    stride = plan.needs.sheet.stride();
    senses = new Senses(plan.needs, plan.scans, population, populations, scenery);
  }

  /**
   * Moves the agents in the slots {@code [from, to)}, at most a block of them.
   *
   * @return the lowest id of an agent whose numbers blew up, or {@link #NOBODY}
   */
  int fly(long step, int from, int to, Desk desk) {
    senses.gather(step, from, to, desk);
    plan.stages.run(population.before, from, to, desk.sheet);
    return land(from, to, desk.sheet);
  }

  /** Copies the new state from the sheet into the flock, and applies the edges. */
  private int land(int from, int to, double[] sheet) {
    Flock flock = population.now;
    int blownUp = NOBODY;
    for (int axis = 0; axis < flock.dimensions; axis++) {
      double[] position = flock.position(axis);
      double[] velocity = flock.velocity(axis);
      int positions = plan.positionRow + axis * stride - from;
      int velocities = plan.velocityRow + axis * stride - from;
      double high = world.edges() == Edges.OPEN ? World.LARGEST_NUMBER : world.size(axis);
      double low = world.edges() == Edges.OPEN ? -high : 0;
      for (int slot = from; slot < to; slot++) {
        double p = sheet[positions + slot];
        double v = sheet[velocities + slot];
        position[slot] = p;
        velocity[slot] = v;
        if (!(p >= low && p < high && Math.abs(v) <= World.LARGEST_NUMBER)) {
          if (World.isSane(p) && World.isSane(v)) {
            world.confine(axis, position, velocity, slot);
          } else {
            blownUp = Math.min(blownUp, population.before.id[slot]);
          }
        }
      }
    }
    return blownUp;
  }
}
