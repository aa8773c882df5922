package org.dunlin.world;

import org.dunlin.Vec;

/** The box {@code [0, size)} and its edges. In 2D its depth is 0. */
public record World(int dimensions, Vec size, Edges edges) {
  /** Past this, squares would soon overflow, and a run counts as blown up. */
  public static final double LARGEST_NUMBER = 1e100;

  /** Whether a coordinate or a velocity is a number, and has not blown up. */
  public static boolean isSane(double value) {
    return Math.abs(value) < LARGEST_NUMBER;
  }

  /** The length of the box along one axis. */
  public double size(int axis) {
    return size.get(axis);
  }

  /** Whether agents see across the edges. */
  public boolean isPeriodic() {
    return edges == Edges.PERIODIC;
  }

  /** Whether an agent that leaves on one side comes back on the other. */
  public boolean wraps() {
    return edges == Edges.PERIODIC || edges == Edges.TELEPORT;
  }

  /** The offset from one coordinate to another; on periodic edges, the shortest. */
  public double offset(int axis, double from, double to) {
    return isPeriodic() ? shortest(to - from, size(axis)) : to - from;
  }

  /** The shortest equivalent of an offset between two points on a circle of that length. */
  public static double shortest(double offset, double period) {
    if (offset > period / 2) {
      return offset - period;
    }
    return offset < -period / 2 ? offset + period : offset;
  }

  /** The equivalent of a coordinate in {@code [0, period)}. */
  public static double wrap(double coordinate, double period) {
    if (coordinate >= 0 && coordinate < period) {
      return coordinate;
    }
    double rest = Math.abs(coordinate) < period ? coordinate : coordinate % period;
    double wrapped = rest < 0 ? rest + period : rest + 0.0;
    // A tiny negative number plus the period rounds to the period itself.
    return wrapped == period ? 0 : wrapped;
  }

  /** The same place inside the box if the edges wrap; else the point itself. */
  public Vec wrap(Vec point) {
    if (!wraps()) {
      return point;
    }
    return new Vec(
        wrap(point.x(), size.x()),
        wrap(point.y(), size.y()),
        dimensions == 3 ? wrap(point.z(), size.z()) : 0);
  }

  /** Applies the edges to one coordinate of one agent. */
  public void confine(int axis, double[] position, double[] velocity, int slot) {
    double size = size(axis);
    double coordinate = position[slot];
    if (wraps()) {
      position[slot] = wrap(coordinate, size);
    } else if (edges == Edges.REFLECT && (coordinate < 0 || coordinate > size)) {
      // Bouncing between two walls is symmetric about 0, and repeats every two lengths.
      double folded = Math.abs(coordinate) % (2 * size);
      position[slot] = folded > size ? 2 * size - folded : folded;
      if ((coordinate < 0) != (folded > size)) {
        velocity[slot] = -velocity[slot];
      }
    }
  }
}
