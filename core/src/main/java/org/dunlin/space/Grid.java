package org.dunlin.space;

import org.dunlin.crew.Crew;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/**
 * Cells in rows. The bins of a row lie one after another in memory, so a query yields one run of
 * slots for each row that it touches, trimmed to the nearest bin.
 */
final class Grid implements SpatialIndex {
  /** For one observer, a single run of so many candidates is cheaper than several short ones. */
  private static final int MOST_IN_STRIP = 64;

  private final GridLayout layout;
  private final CellSort sort;
  private final int dimensions;
  private double tunedFor;

  Grid(World world, boolean oneByOne) {
    layout = new GridLayout(world, oneByOne ? MOST_IN_STRIP : 0);
    sort = new CellSort(layout);
    dimensions = world.dimensions();
  }

  @Override
  public void arrange(Flock flock, Flock sorted, double reach, Crew crew) {
    tunedFor = reach;
    layout.fit(flock, reach);
    sort.sort(flock, sorted, crew);
  }

  /** Whether cells that had to grow to save memory now hold crowds, as with far-flung clumps. */
  boolean isTooCoarse() {
    if (layout.side() <= 2 * tunedFor) {
      return false;
    }
    long cellmates = 0;
    for (int cell = 0; cell < layout.cells(); cell++) {
      int agents = sort.start[cell + 1] - sort.start[cell];
      cellmates += (long) agents * agents;
    }
    return cellmates > 64L * sort.start[layout.cells()];
  }

  @Override
  public void cover(Box box, double reach, Ranges out) {
    out.clear();
    long bins = layout.bins.span(box, reach);
    if (layout.cells() == layout.bins.cells()) {
      coverRow(0, bins, out);
      return;
    }
    long rows = layout.rows.span(box, reach);
    GridAxis depth = layout.layers;
    if (depth.cells() == 1) {
      coverLayer(0, rows, bins, box, reach, out);
      return;
    }
    long layers = depth.span(box, reach);
    for (int layer = GridAxis.lowest(layers);
        layer < depth.cells();
        layer = depth.after(layer, layers)) {
      coverLayer(layer, rows, bins, box, reach, out);
    }
  }

  private void coverLayer(int layer, long rows, long bins, Box box, double reach, Ranges out) {
    if (layout.isFine()) {
      coverDisk(layer, rows, box, reach, out);
      return;
    }
    int height = layout.rows.cells();
    for (int row = GridAxis.lowest(rows); row < height; row = layout.rows.after(row, rows)) {
      coverRow(layer * height + row, bins, out);
    }
  }

  /** Trims each row to the chord that the reach cuts from it, which pays where rows are many. */
  private void coverDisk(int layer, long rows, Box box, double reach, Ranges out) {
    int height = layout.rows.cells();
    double depth = layout.layers.gap(layer, box, reach);
    for (int row = GridAxis.lowest(rows); row < height; row = layout.rows.after(row, rows)) {
      double across = layout.rows.gap(row, box, reach);
      double left = reach * reach * (1 + GridAxis.SLOP) - depth * depth - across * across;
      if (left >= 0) {
        coverRow(layer * height + row, layout.bins.span(box, Math.sqrt(left)), out);
      }
    }
  }

  private void coverRow(int row, long bins, Ranges out) {
    int[] start = sort.start;
    int width = layout.bins.cells();
    int base = row * width;
    int first = base + GridAxis.first(bins);
    int end = base + GridAxis.last(bins) + 1;
    if (first < end) {
      out.add(start[first], start[end]);
    } else {
      out.add(start[base], start[end]);
      out.add(start[first], start[base + width]);
    }
  }

  @Override
  public int stretchEnd(int slot) {
    int width = layout.bins.cells();
    return sort.start[(sort.cellOf(slot) / width + 1) * width];
  }

  /**
   * Counts cells outward from those of the first and the last agent, with no look at any position.
   */
  @Override
  public boolean coverInland(int from, int to, double reach, Ranges out) {
    int width = layout.bins.cells();
    int height = layout.rows.cells();
    int depth = layout.layers.cells();
    int first = sort.cellOf(from);
    int last = sort.cellOf(to - 1);
    int line = first / width;
    int layer = depth == 1 ? 0 : line / height;
    int row = line - layer * height;
    int bins = layout.bins.cellsWithin(reach);
    boolean inland =
        layout.bins.isInside(first - line * width - bins, last - line * width + bins)
            && layout.rows.isInside(row - 1, row + 1)
            && (dimensions == 2 || layout.layers.isInside(layer - 1, layer + 1));
    // In a grid that is finer or coarser than the reach, the agents' own box trims far more.
    if (!inland || !layout.isTunedTo(reach)) {
      return false;
    }
    out.clear();
    int layers = dimensions - 2;
    for (int up = -layers; up <= layers; up++) {
      for (int across = -1; across <= 1; across++) {
        int shift = (up * height + across) * width;
        out.add(sort.start[first + shift - bins], sort.start[last + shift + bins + 1]);
      }
    }
    return true;
  }
}
