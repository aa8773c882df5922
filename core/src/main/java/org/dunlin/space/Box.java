package org.dunlin.space;

import org.dunlin.world.Flock;
import org.dunlin.world.World;

/** A reusable box along the axes, around the agents who are looking. */
public final class Box {
  final double[] low = new double[3];
  final double[] high = new double[3];

  /**
   * Becomes the smallest box around the slots {@code [from, to)}, of which there is at least one.
   */
  public void enclose(Flock flock, int from, int to) {
    enclose(0, flock.x, from, to);
    enclose(1, flock.y, from, to);
    if (flock.dimensions == 3) {
      enclose(2, flock.z, from, to);
    }
  }

  private void enclose(int axis, double[] column, int from, int to) {
    double least = column[from];
    double most = least;
    for (int slot = from + 1; slot < to; slot++) {
      least = Math.min(least, column[slot]);
      most = Math.max(most, column[slot]);
    }
    low[axis] = least;
    high[axis] = most;
  }

  /** Becomes the point where one agent is. */
  public void locate(Flock flock, int slot) {
    low[0] = high[0] = flock.x[slot];
    low[1] = high[1] = flock.y[slot];
    if (flock.dimensions == 3) {
      low[2] = high[2] = flock.z[slot];
    }
  }

  /** Whether everything within reach of this box lies inside the world, clear of its edges. */
  public boolean isClearOfEdges(World world, double reach) {
    for (int axis = 0; axis < world.dimensions(); axis++) {
      double margin = padded(axis, reach, world.size(axis));
      if (low[axis] <= margin || high[axis] + margin >= world.size(axis)) {
        return false;
      }
    }
    return true;
  }

  /** The reach, plus enough that no rounding of an offset along this axis can hide a neighbor. */
  double padded(int axis, double reach, double period) {
    return reach + 1e-14 * (reach + period + Math.abs(low[axis]) + Math.abs(high[axis]));
  }
}
