package org.dunlin.metric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.dunlin.Metric;
import org.dunlin.plugin.MetricPlugin;

/** Every built-in metric, and the code that measures it. */
public final class Metrics {
  private static final Map<Metric, ToDoubleFunction<Survey>> ALL = new LinkedHashMap<>();

  static {
    ALL.put(Metric.ALIVE, survey -> survey.now().count);
    ALL.put(Metric.SPEED, survey -> survey.flow().speed);
    ALL.put(Metric.FLOCK_SPEED, survey -> survey.flow().flockSpeed);
    ALL.put(Metric.RADIUS, survey -> survey.spread().radius);
    ALL.put(Metric.DISPERSION, survey -> survey.spread().dispersion);
    ALL.put(Metric.TURN, survey -> survey.turning().turn);
    ALL.put(Metric.TURN_UNWRAPPED, survey -> survey.turning().unwrapped);
    ALL.put(Metric.POLARIZATION, survey -> survey.flow().polarization);
    ALL.put(Metric.MILLING, survey -> survey.milling().milling);
    ALL.put(Metric.NEAREST, Survey::nearest);
    ALL.put(Metric.GROUPS, survey -> survey.groups().now.groups);
    ALL.put(Metric.LARGEST_GROUP, survey -> survey.groups().largestShare);
    ALL.put(Metric.SPLITS, survey -> survey.regrouping().splits);
    ALL.put(Metric.MERGES, survey -> survey.regrouping().merges);
    ALL.put(Metric.LOCAL_ORDER, survey -> survey.localOrder().order);
    ALL.put(Metric.COLLISIONS, survey -> survey.collisions().count);
  }

  private Metrics() {}

  /** The metrics that make sense in that many dimensions. */
  public static List<Metric> all(int dimensions) {
    List<Metric> metrics = new ArrayList<>(ALL.keySet());
    if (dimensions == 3) {
      metrics.remove(Metric.TURN_UNWRAPPED);
    }
    return metrics;
  }

  /** About how much memory measuring these takes for each agent. Those about pairs need a tree. */
  public static int bytesPerAgent(List<Metric> metrics) {
    if (metrics.contains(Metric.SPLITS) || metrics.contains(Metric.MERGES)) {
      return 400;
    }
    return Collections.disjoint(
            metrics,
            List.of(Metric.NEAREST, Metric.GROUPS, Metric.LARGEST_GROUP, Metric.LOCAL_ORDER))
        ? 0
        : 300;
  }

  static double measure(Metric metric, Survey survey) {
    Optional<MetricPlugin> own = metric.plugin();
    return own.isPresent()
        ? SurveyedFlock.measure(own.get(), survey)
        : Objects.requireNonNull(ALL.get(metric)).applyAsDouble(survey);
  }
}
