package org.dunlin.lab.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * A mean and its 95% confidence interval. What the sample is too small to define is NaN.
 *
 * @param n the size of the sample
 * @param mean its mean
 * @param sd its standard deviation
 * @param margin half the interval: {@code t(0.975, n − 1) sd / √n}
 */
public record Estimate(long n, double mean, double sd, double margin) {
  /** Each quantile is a root search, and a series asks for the same one at every step. */
  private static final Map<Long, Double> STUDENT_T = new ConcurrentHashMap<>();

  /** The estimate from a sample's moments. */
  public static Estimate of(Moments sample) {
    long n = sample.count();
    double t = n < 2 ? Double.NaN : STUDENT_T.computeIfAbsent(n - 1, Estimate::studentT);
    return new Estimate(n, sample.mean(), sample.sd(), t * sample.sd() / Math.sqrt((double) n));
  }

  /** The interval's lower end. */
  public double low() {
    return mean - margin;
  }

  /** The interval's upper end. */
  public double high() {
    return mean + margin;
  }

  /** Hipparchus has its own exp and log in plain Java, so no processor changes this value. */
  private static double studentT(long degreesOfFreedom) {
    return new TDistribution((double) degreesOfFreedom, 1e-14).inverseCumulativeProbability(0.975);
  }
}
