package org.dunlin.space;

import java.util.Arrays;
import org.dunlin.world.Edges;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/**
 * Decides where a grid's cells lie: rows one reach high, cut into bins a quarter as wide, but never
 * more cells than a few an agent, however large the world. A dense flock gets lower rows, which
 * follow a sphere more closely.
 */
final class GridLayout {
  private static final int BINS_PER_REACH = 4;
  private static final int CELLS_PER_AGENT = 4;
  private static final int SAMPLE = 64;
  private static final int MOST_HALVINGS = 2;
  private static final int LEAST_TO_HALVE = 512;
  private static final int LEAST_IN_HALVED_CUBE = 6;

  final GridAxis bins;
  final GridAxis rows;
  final GridAxis layers;
  private final World world;
  private final int mostInStrip;
  private final Box extent = new Box();
  private double[] sample = new double[4 * SAMPLE];
  private int[] sampledSlots = new int[sample.length];
  private double side;
  private boolean strips;
  private boolean fine;

  /** A layout with no rows at all while a query would meet at most {@code mostInStrip} agents. */
  GridLayout(World world, int mostInStrip) {
    this.world = world;
    this.mostInStrip = mostInStrip;
    bins = new GridAxis(world, 0);
    rows = new GridAxis(world, 1);
    layers = new GridAxis(world, 2);
  }

  int cells() {
    return bins.cells() * rows.cells() * layers.cells();
  }

  /** The least height of a row. */
  double side() {
    return side;
  }

  /** Whether a row is at least as high as the reach, and not much higher. */
  boolean isTunedTo(double reach) {
    return side >= reach * (1 + 3 * GridAxis.SLOP) && side < 1.5 * reach;
  }

  /** Whether rows are lower than the reach, because the flock is dense. */
  boolean isFine() {
    return fine;
  }

  void fit(Flock flock, double reach) {
    final double budget = Math.min((double) CELLS_PER_AGENT * flock.count + 64, 1 << 30);
    // A little higher than the reach, so that a row sees only into the two beside it.
    side = Math.max(reach * (1 + 4 * GridAxis.SLOP), Double.MIN_NORMAL);

    for (int axis = 0; axis < world.dimensions(); axis++) {
      extent.low[axis] = 0;
      extent.high[axis] = world.size(axis);
    }
    boolean open = world.edges() == Edges.OPEN;
    if (open && flock.count > 0) {
      extent.enclose(flock, 0, flock.count);
    }
    strips =
        flock.count <= 4 * mostInStrip
            && 2 * reach * flock.count <= mostInStrip * (extent.high[0] - extent.low[0])
            && reach > 0;
    if (flock.count > 0 && cellsNeeded() > budget) {
      if (!open) {
        extent.enclose(flock, 0, flock.count);
      }
      for (int axis = 0; axis < world.dimensions() && cellsNeeded() > budget; axis++) {
        leaveOutStrays(flock, axis);
      }
    }
    for (int axis = 0; axis < world.dimensions(); axis++) {
      side = Math.max(side, (extent.high[axis] - extent.low[axis]) / budget);
    }
    while (cellsNeeded() > budget) {
      side *= 1.2;
    }
    fine = false;
    for (int halvings = 0; halvings < MOST_HALVINGS && isCrowded(flock.count); halvings++) {
      side /= 2;
      fine = true;
    }
    bins.divide(extent.low[0], extent.high[0], (int) cellsAlong(0));
    rows.divide(extent.low[1], extent.high[1], (int) cellsAlong(1));
    layers.divide(extent.low[2], extent.high[2], (int) cellsAlong(2));
  }

  /** Whether squares or cubes of half the side would still fill a vector each. */
  private boolean isCrowded(int count) {
    double halves = cellsNeeded() / BINS_PER_REACH * (1 << world.dimensions());
    return !strips
        && side > Double.MIN_NORMAL
        && count >= LEAST_TO_HALVE
        && count >= LEAST_IN_HALVED_CUBE * halves;
  }

  private double cellsNeeded() {
    return cellsAlong(0) * cellsAlong(1) * cellsAlong(2);
  }

  private double cellsAlong(int axis) {
    if (strips && axis > 0) {
      return 1;
    }
    double width = axis == 0 ? side / BINS_PER_REACH : side;
    return Math.max(1, Math.floor((extent.high[axis] - extent.low[axis]) / width));
  }

  /** Shrinks the extent to the bulk of the flock, judged by a sample that is chosen by id. */
  private void leaveOutStrays(Flock flock, int axis) {
    long threshold = Math.min(1L << 32, ((long) SAMPLE << 32) / flock.count);
    double[] column = flock.position(axis);
    int size = 0;
    for (int slot = 0; slot < flock.count; slot++) {
      if (Integer.toUnsignedLong(flock.id[slot] * 0x9e3779b9) < threshold) {
        if (size == sample.length) {
          sample = Arrays.copyOf(sample, 2 * size);
          sampledSlots = Arrays.copyOf(sampledSlots, 2 * size);
        }
        sampledSlots[size] = slot;
        sample[size++] = column[slot];
      }
    }
    if (size > 0) {
      double low = ranked(size / 16, size, flock);
      double high = ranked(size - 1 - size / 16, size, flock);
      extent.low[axis] = Math.max(extent.low[axis], low - (high - low) / 3);
      extent.high[axis] = Math.min(extent.high[axis], high + (high - low) / 3);
    }
  }

  private double ranked(int rank, int size, Flock flock) {
    Selection.select(sample, sampledSlots, flock.id, 0, size, rank);
    return sample[rank];
  }
}
