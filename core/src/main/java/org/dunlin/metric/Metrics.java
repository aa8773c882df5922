package org.dunlin.metric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.dunlin.BadInputException;
import org.dunlin.Metric;
import org.dunlin.setting.Spelling;

/** Every metric, and the code that measures it. */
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

  /** The metric of that name; {@code path} is the key to blame if there is none. */
  public static Metric named(String name, int dimensions, List<String> path) {
    List<String> names = new ArrayList<>();
    for (Metric metric : all(dimensions)) {
      if (metric.name().equals(name)) {
        return metric;
      }
      names.add(metric.name());
    }
    throw new BadInputException(
        path,
        name.equals(Metric.TURN_UNWRAPPED.name())
            ? "the metric \"turn_unwrapped\" needs a 2D world; use \"turn\""
            : Spelling.noSuch("metric", name, names));
  }

  static double measure(Metric metric, Survey survey) {
    return Objects.requireNonNull(ALL.get(metric)).applyAsDouble(survey);
  }
}
