package org.dunlin.space;

import org.dunlin.crew.Crew;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/**
 * One species in a running simulation: its agents now and as the step began, and the index over
 * them, which stays exact while agents move one at a time.
 *
 * <p>An agent that moves keeps its slot, and queries widen by the farthest move so far. A few who
 * leap farther than the reach are listed apart, so that they do not widen everyone's queries.
 */
public final class Population {
  private static final int MOST_LEAPERS = 8;

  /** The agents as they are. */
  public final Flock now;

  /** The agents as the last step began; until one is added or removed, in the same slots. */
  public final Flock before;

  private final int[] leapers = new int[MOST_LEAPERS];
  private World world;
  private SpatialIndex index;
  private int leaperCount;
  private double drift;
  private double tunedFor;

  /** An empty population. */
  public Population(World world, SpatialIndex index) {
    this(new Flock(world.dimensions()), new Flock(world.dimensions()), world, index);
  }

  private Population(Flock now, Flock before, World world, SpatialIndex index) {
    this.now = now;
    this.before = before;
    this.world = world;
    this.index = index;
  }

  /** A flock as it lies, to be looked at without an index. It must not be stepped. */
  public static Population viewOf(Flock flock, World world) {
    return new Population(flock, flock, world, new AllPairs(flock.count));
  }

  /** Carries the agents over to another world of as many dimensions, or another index. */
  public void rehouse(World newWorld, SpatialIndex newIndex) {
    world = newWorld;
    index = newIndex;
    for (int slot = 0; slot < now.count; slot++) {
      confine(slot);
    }
  }

  /** Applies the edges to one agent. */
  public void confine(int slot) {
    for (int axis = 0; axis < now.dimensions; axis++) {
      world.confine(axis, now.position(axis), now.velocity(axis), slot);
    }
  }

  /**
   * Begins a step: sorts the agents into {@link #before}. The step then fills {@link #now} anew.
   */
  public void arrange(double reach, Crew crew) {
    index.arrange(now, before, reach, crew);
    tunedFor = reach;
    drift = 0;
    leaperCount = 0;
  }

  /** Notes that an agent has moved while others are still to look. */
  public void moved(int slot) {
    double dx = displacement(now.x[slot] - before.x[slot], world.size().x());
    double dy = displacement(now.y[slot] - before.y[slot], world.size().y());
    double dz =
        now.dimensions == 3 ? displacement(now.z[slot] - before.z[slot], world.size().z()) : 0;
    double distance = dx * dx + dy * dy + dz * dz;
    if (distance > drift * drift) {
      if (distance > tunedFor * tunedFor && leaperCount < MOST_LEAPERS) {
        leapers[leaperCount++] = slot;
      } else {
        drift = Math.sqrt(distance);
      }
    }
  }

  private double displacement(double offset, double size) {
    return world.wraps() ? World.shortest(offset, size) : offset;
  }

  /** Sets {@code out} to runs of slots that hold everyone now within reach of the box. */
  public void cover(Box box, double reach, Ranges out) {
    index.cover(box, reach + drift, out);
    for (int i = 0; i < leaperCount; i++) {
      out.include(leapers[i]);
    }
  }

  /** See {@link SpatialIndex#coverInland}. Nobody may have moved since they were arranged. */
  public boolean coverInland(int from, int to, double reach, Ranges out) {
    return index.coverInland(from, to, reach, out);
  }

  /** See {@link SpatialIndex#stretchEnd}. */
  public int stretchEnd(int slot) {
    return index.stretchEnd(slot);
  }
}
