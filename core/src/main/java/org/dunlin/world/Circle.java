package org.dunlin.world;

/**
 * Sines and cosines for use on every agent in every step, good to about 1e-15. Angles are in whole
 * turns. {@code Math}'s may differ between processors, and {@code StrictMath}'s allocate on newer
 * Javas; these use only exactly rounded arithmetic.
 */
public final class Circle {
  private Circle() {}

  /** {@code sin(2π turns)}. */
  public static double sin(double turns) {
    double signed = turns - Math.rint(turns);
    return nearZero(Math.copySign(Math.min(Math.abs(signed), 0.5 - Math.abs(signed)), signed));
  }

  /** {@code cos(2π turns)}. */
  public static double cos(double turns) {
    return nearZero(0.25 - Math.abs(turns - Math.rint(turns)));
  }

  /** The sine's Taylor series, for up to a quarter turn either way. */
  private static double nearZero(double turns) {
    double x = 2 * Math.PI * turns;
    double square = x * x;
    double sum = -1 / 121645100408832000.0;
    sum = sum * square + 1 / 355687428096000.0;
    sum = sum * square - 1 / 1307674368000.0;
    sum = sum * square + 1 / 6227020800.0;
    sum = sum * square - 1 / 39916800.0;
    sum = sum * square + 1 / 362880.0;
    sum = sum * square - 1 / 5040.0;
    sum = sum * square + 1 / 120.0;
    sum = sum * square - 1 / 6.0;
    return x + x * square * sum;
  }
}
