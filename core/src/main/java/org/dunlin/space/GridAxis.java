package org.dunlin.space;

import org.dunlin.world.World;

/**
 * The cells along one axis of a grid. The outermost cells reach to infinity, so a grid need not
 * cover everyone to be exact.
 *
 * <p>A span of cells is its first and last cell packed in a long. If the first is the greater, the
 * span runs over the edge: from 0 to the last, and from the first to the end.
 */
final class GridAxis {
  private final int axis;
  private final double period;
  private double origin;
  private double cellsPerUnit;
  private int cells = 1;

  GridAxis(World world, int axis) {
    this.axis = axis;
    this.period = world.wraps() ? world.size(axis) : 0;
  }

  void divide(double low, double high, int count) {
    origin = low;
    cells = count;
    cellsPerUnit = count > 1 ? count / (high - low) : 0;
  }

  int cells() {
    return cells;
  }

  int cellOf(double coordinate) {
    return Math.max(0, Math.min(cells - 1, (int) ((coordinate - origin) * cellsPerUnit)));
  }

  /** The cells within reach of the box. */
  long span(Box box, double reach) {
    double margin = box.padded(axis, reach, period);
    double low = box.low[axis] - margin;
    double high = box.high[axis] + margin;
    if (period == 0 || (low >= 0 && high < period)) {
      return pack(cellOf(low), cellOf(high));
    }
    int first = cellOf(low < 0 ? low + period : low);
    int last = cellOf(high >= period ? high - period : high);
    return first <= last || high - low >= period ? pack(0, cells - 1) : pack(first, last);
  }

  private static long pack(int first, int last) {
    return (long) first << 32 | last;
  }

  static int first(long span) {
    return (int) (span >> 32);
  }

  static int last(long span) {
    return (int) span;
  }

  /** The lowest cell of a span. */
  static int lowest(long span) {
    return first(span) > last(span) ? 0 : first(span);
  }

  /** The next higher cell of a span, or {@link #cells} after its highest. */
  int after(int cell, long span) {
    if (cell != last(span)) {
      return cell + 1;
    }
    return first(span) > cell ? first(span) : cells;
  }
}
