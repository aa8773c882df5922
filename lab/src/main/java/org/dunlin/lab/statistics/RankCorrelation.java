package org.dunlin.lab.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.SpearmansCorrelation;

/** Spearman's measure, from −1 to 1, of how steadily one quantity rises with another. */
public final class RankCorrelation {
  private RankCorrelation() {}

  /** Over the pairs in which both are defined; NaN for fewer than three, or if one is constant. */
  public static double of(double[] xs, double[] ys) {
    int[] pairs =
        IntStream.range(0, xs.length)
            .filter(i -> !Double.isNaN(xs[i]) && !Double.isNaN(ys[i]))
            .toArray();
    if (pairs.length < 3) {
      return Double.NaN;
    }
    return new SpearmansCorrelation().correlation(pick(xs, pairs), pick(ys, pairs));
  }

  private static double[] pick(double[] values, int[] indexes) {
    return Arrays.stream(indexes).mapToDouble(i -> values[i]).toArray();
  }
}
