package org.dunlin.metric;

import org.dunlin.world.Circle;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/** Where the flock's center is, and how far the agents are from it. */
final class Spread extends Survey.Finding {
  final double[] center = new double[3];
  double radius;
  double dispersion;

  static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  @Override
  void make(Survey survey) {
    Flock flock = survey.now();
    World world = survey.world();
    for (int axis = 0; axis < flock.dimensions; axis++) {
      double[] column = flock.position(axis);
      center[axis] =
          world.isPeriodic()
              ? circularMean(column, flock.count, world.size(axis))
              : mean(column, flock.count);
    }
    double sum = 0;
    for (int slot = 0; slot < flock.count; slot++) {
      sum += distance(world, flock, slot);
    }
    radius = sum / flock.count;
    // A second pass, since a difference of large squares would lose a thin ring's spread.
    double squares = 0;
    for (int slot = 0; slot < flock.count; slot++) {
      double deviation = distance(world, flock, slot) - radius;
      squares += deviation * deviation;
    }
    dispersion = Math.sqrt(squares / flock.count);
  }

  private double distance(World world, Flock flock, int slot) {
    return length(
        world.offset(0, center[0], flock.x[slot]),
        world.offset(1, center[1], flock.y[slot]),
        flock.dimensions == 3 ? world.offset(2, center[2], flock.z[slot]) : 0);
  }

  private static double mean(double[] column, int count) {
    double sum = 0;
    for (int slot = 0; slot < count; slot++) {
      sum += column[slot];
    }
    return sum / count;
  }

  private static double circularMean(double[] column, int count, double period) {
    double turns = 1 / period;
    double sines = 0;
    double cosines = 0;
    for (int slot = 0; slot < count; slot++) {
      sines += Circle.sin(column[slot] * turns);
      cosines += Circle.cos(column[slot] * turns);
    }
    return World.wrap(StrictMath.atan2(sines, cosines) / (2 * Math.PI) * period, period);
  }
}
