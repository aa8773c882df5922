package org.dunlin.space;

import org.dunlin.crew.Crew;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/**
 * Cells in rows. The bins of a row lie one after another in memory, so a query yields one run of
 * slots for each row that it touches, trimmed to the nearest bin.
 */
final class Grid implements SpatialIndex {
  private final GridLayout layout;
  private final CellSort sort;
  private double tunedFor;

  Grid(World world) {
    layout = new GridLayout(world);
    sort = new CellSort(layout);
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
    long rows = layout.rows.span(box, reach);
    GridAxis depth = layout.layers;
    if (depth.cells() == 1) {
      coverLayer(0, rows, bins, out);
      return;
    }
    long layers = depth.span(box, reach);
    for (int layer = GridAxis.lowest(layers);
        layer < depth.cells();
        layer = depth.after(layer, layers)) {
      coverLayer(layer, rows, bins, out);
    }
  }

  private void coverLayer(int layer, long rows, long bins, Ranges out) {
    int[] start = sort.start;
    int height = layout.rows.cells();
    int width = layout.bins.cells();
    int first = GridAxis.first(bins);
    int end = GridAxis.last(bins) + 1;
    for (int row = GridAxis.lowest(rows); row < height; row = layout.rows.after(row, rows)) {
      int base = (layer * height + row) * width;
      if (first < end) {
        out.add(start[base + first], start[base + end]);
      } else {
        out.add(start[base], start[base + end]);
        out.add(start[base + first], start[base + width]);
      }
    }
  }

  @Override
  public int stretchEnd(int slot) {
    int width = layout.bins.cells();
    return sort.start[(sort.cellOf(slot) / width + 1) * width];
  }
}
