package org.dunlin.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.dunlin.Obstacle;
import org.dunlin.world.Flock;
import org.dunlin.world.Solid;
import org.dunlin.world.World;

/**
 * Finds the obstacles near a point, however many there are. Each cell of a grid lists, in their own
 * order, the obstacles that come within a fixed reach of it.
 */
public final class ObstacleMap {
  private static final int CELLS_PER_OBSTACLE = 64;
  private static final int MOST_CELLS = 1 << 20;

  private final GridAxis[] axes = new GridAxis[3];
  private final World world;
  private final int dimensions;
  private final Solid[] solids;
  private final int[][] listed;

  /** A map for points up to {@code reach} from an obstacle's surface. */
  public ObstacleMap(World world, List<Obstacle> obstacles, double reach) {
    this.world = world;
    dimensions = world.dimensions();
    solids = new Solid[obstacles.size()];
    Arrays.setAll(solids, i -> Solid.of(obstacles.get(i), dimensions));
    double meanSpan = 0;
    for (Solid solid : solids) {
      meanSpan += (Math.max(solid.extent(0), solid.extent(1)) + reach) / solids.length;
    }
    double budget = Math.min(MOST_CELLS, (double) CELLS_PER_OBSTACLE * obstacles.size());
    double mostAlong = StrictMath.pow(budget, 1.0 / dimensions);
    for (int axis = 0; axis < 3; axis++) {
      axes[axis] = new GridAxis(world, axis);
      if (axis < dimensions) {
        int cells = (int) Math.max(1, Math.min(mostAlong, world.size(axis) / meanSpan));
        axes[axis].divide(0, world.size(axis), cells);
      }
    }
    int[] counts = new int[axes[0].cells() * axes[1].cells() * axes[2].cells()];
    for (Solid solid : solids) {
      forEachCell(solid, reach, cell -> counts[cell]++);
    }
    listed = new int[counts.length][];
    int[] none = {};
    Arrays.setAll(listed, cell -> counts[cell] == 0 ? none : new int[counts[cell]]);
    for (int i = obstacles.size() - 1; i >= 0; i--) {
      int index = i;
      forEachCell(solids[i], reach, cell -> listed[cell][--counts[cell]] = index);
    }
  }

  private void forEachCell(Solid solid, double reach, IntConsumer action) {
    Box center = new Box();
    long[] spans = new long[3];
    for (int axis = 0; axis < dimensions; axis++) {
      center.low[axis] = solid.center().get(axis);
      center.high[axis] = center.low[axis];
      spans[axis] = axes[axis].span(center, solid.extent(axis) + reach);
    }
    for (int k = GridAxis.lowest(spans[2]); k < axes[2].cells(); k = axes[2].after(k, spans[2])) {
      for (int j = GridAxis.lowest(spans[1]); j < axes[1].cells(); j = axes[1].after(j, spans[1])) {
        for (int i = GridAxis.lowest(spans[0]);
            i < axes[0].cells();
            i = axes[0].after(i, spans[0])) {
          action.accept(cell(i, j, k));
        }
      }
    }
  }

  private int cell(int bin, int row, int layer) {
    return (layer * axes[1].cells() + row) * axes[0].cells() + bin;
  }

  /**
   * The indexes of the obstacles that may be within reach of an agent, ascending. Do not change.
   */
  public int[] near(Flock flock, int slot) {
    int layer = dimensions == 3 ? axes[2].cellOf(flock.z[slot]) : 0;
    return listed[cell(axes[0].cellOf(flock.x[slot]), axes[1].cellOf(flock.y[slot]), layer)];
  }

  /** The geometry of one obstacle. */
  public Solid solid(int index) {
    return solids[index];
  }

  /** An agent's offset from a solid's center along one axis; on periodic edges, the shortest. */
  public double offset(Solid solid, int axis, Flock flock, int slot) {
    return axis < dimensions
        ? world.offset(axis, solid.center().get(axis), flock.position(axis)[slot])
        : 0;
  }

  /** An agent's distance from one obstacle's surface; negative inside. */
  public double gap(int index, Flock flock, int slot) {
    Solid solid = solids[index];
    return solid.gap(
        offset(solid, 0, flock, slot),
        offset(solid, 1, flock, slot),
        offset(solid, 2, flock, slot));
  }

  /** Whether an agent is inside any obstacle. */
  public boolean holds(Flock flock, int slot) {
    for (int index : near(flock, slot)) {
      if (gap(index, flock, slot) < 0) {
        return true;
      }
    }
    return false;
  }
}
