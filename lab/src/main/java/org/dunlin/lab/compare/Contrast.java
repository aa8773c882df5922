package org.dunlin.lab.compare;

import java.util.List;
import org.dunlin.Metric;
import org.dunlin.lab.plot.Places;

/**
 * One metric on both sides. Each list has A's and then B's. In unlike units, the distances and the
 * curves are those of each side divided by its mean.
 *
 * @param metric which one
 * @param footing what its units allow
 * @param descriptions the figures of each side, in its own unit
 * @param distances between the two
 * @param histograms their outlines
 * @param curves the cumulative curves
 */
public record Contrast(
    Metric metric,
    Footing footing,
    List<Description> descriptions,
    Distances distances,
    List<Places> histograms,
    List<Places> curves) {
  /** Uses the samples up, and keeps only what is small. */
  static Contrast of(Metric metric, Footing footing, Sample a, Sample b) {
    List<Description> both = List.of(a.describe(), b.describe());
    if (footing != Footing.UNLIKE_UNITS) {
      Bins bins = Bins.over(metric.isCount(), a, b);
      List<Places> histograms = List.of(bins.outline(a), bins.outline(b));
      return new Contrast(
          metric, footing, both, Distances.between(a, b), histograms, curves(bins, a, b));
    }
    List<Places> apart = List.of(Bins.over(false, a).outline(a), Bins.over(false, b).outline(b));
    if (!both.stream().allMatch(side -> side.mean() > 0)) {
      List<Places> none = List.of(new Places(), new Places());
      return new Contrast(metric, footing, both, Distances.UNDEFINED, apart, none);
    }
    a.divideBy(both.get(0).mean());
    b.divideBy(both.get(1).mean());
    List<Places> curves = curves(Bins.over(false, a, b), a, b);
    return new Contrast(metric, footing, both, Distances.between(a, b), apart, curves);
  }

  private static List<Places> curves(Bins bins, Sample a, Sample b) {
    return List.of(bins.curve(a), bins.curve(b));
  }
}
