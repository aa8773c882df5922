package org.dunlin.lab.study;

import java.util.Arrays;
import java.util.Optional;

/** What one trial yields: plain numbers, which are all that need travel back from a worker. */
final class TrialResult {
  private final double[] outcomes;
  private final double[] series;
  private final Optional<String> failure;

  private TrialResult(double[] outcomes, double[] series, Optional<String> failure) {
    this.outcomes = outcomes;
    this.series = series;
    this.failure = failure;
  }

  static TrialResult finished(double[] outcomes, double[] series) {
    return new TrialResult(outcomes, series, Optional.empty());
  }

  /** A failed trial counts toward no statistic, not even with the steps before it failed. */
  static TrialResult failed(int outcomeCount, String reason) {
    double[] undefined = new double[outcomeCount];
    Arrays.fill(undefined, Double.NaN);
    return new TrialResult(undefined, new double[0], Optional.of(reason));
  }

  double outcome(int index) {
    return outcomes[index];
  }

  /** The scenario's metrics side by side, row after row, for as long as the trial lasted. */
  double[] series() {
    return series;
  }

  Optional<String> failure() {
    return failure;
  }
}
