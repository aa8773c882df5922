package org.dunlin.lab.statistics;

/** A running mean and spread, by Welford's method. The order of the values decides the last bit. */
public final class Moments {
  private long count;
  private double mean;
  private double squaredDeviations;

  /** Takes in a value, unless it is undefined. */
  public void add(double value) {
    if (Double.isNaN(value)) {
      return;
    }
    count++;
    double deviation = value - mean;
    mean += deviation / (double) count;
    squaredDeviations += deviation * (value - mean);
  }

  /** How many values were defined. */
  public long count() {
    return count;
  }

  /** Their mean; NaN for none. */
  public double mean() {
    return count == 0 ? Double.NaN : mean;
  }

  /** Their standard deviation, dividing by {@code n − 1}; NaN for fewer than two. */
  public double sd() {
    return count < 2 ? Double.NaN : Math.sqrt(squaredDeviations / (double) (count - 1));
  }
}
