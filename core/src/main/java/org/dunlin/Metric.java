package org.dunlin;

import java.util.Optional;
import org.dunlin.plugin.MetricPlugin;
import org.jspecify.annotations.Nullable;

/** A number that describes the living agents of the measured species at one step. */
public final class Metric {
  /** How many there are. */
  public static final Metric ALIVE = new Metric("alive", true);

  /** Their mean speed. */
  public static final Metric SPEED = new Metric("speed", false);

  /** The length of their mean velocity. */
  public static final Metric FLOCK_SPEED = new Metric("flock_speed", false);

  /** Their mean distance from their center. */
  public static final Metric RADIUS = new Metric("radius", false);

  /** The standard deviation of their distances from their center. */
  public static final Metric DISPERSION = new Metric("dispersion", false);

  /** Their mean change of direction since the step before, 0–180°. */
  public static final Metric TURN = new Metric("turn", false);

  /** In 2D, the mean absolute change of their {@code atan2} headings, 0–360°. */
  public static final Metric TURN_UNWRAPPED = new Metric("turn_unwrapped", false);

  /** The length of their mean heading: 1 if all fly the same way, near 0 in disorder. */
  public static final Metric POLARIZATION = new Metric("polarization", false);

  /** How nearly they circle their center the same way: 1 in a perfect mill. */
  public static final Metric MILLING = new Metric("milling", false);

  /** Their mean distance to the nearest other. */
  public static final Metric NEAREST = new Metric("nearest", false);

  /** How many groups they form, linked by distances within {@code group_distance}. */
  public static final Metric GROUPS = new Metric("groups", true);

  /** The share of them in the largest group. */
  public static final Metric LARGEST_GROUP = new Metric("largest_group", false);

  /** How many groups of the step before have members in several groups now. */
  public static final Metric SPLITS = new Metric("splits", true);

  /** How many groups have members from several groups of the step before. */
  public static final Metric MERGES = new Metric("merges", true);

  /** The mean polarization within {@code group_distance} of those who have someone there. */
  public static final Metric LOCAL_ORDER = new Metric("local_order", false);

  /** How many are inside an obstacle or outside the box. */
  public static final Metric COLLISIONS = new Metric("collisions", true);

  private final String name;
  private final boolean count;
  private final Optional<MetricPlugin> plugin;

  private Metric(String name, boolean count) {
    this(name, count, Optional.empty());
  }

  private Metric(String name, boolean count, Optional<MetricPlugin> plugin) {
    this.name = name;
    this.count = count;
    this.plugin = plugin;
  }

  /** A metric of one's own. */
  public static Metric of(MetricPlugin plugin) {
    return new Metric(plugin.name(), false, Optional.of(plugin));
  }

  /** The plugin that measures it, unless it is built in. */
  public Optional<MetricPlugin> plugin() {
    return plugin;
  }

  /** Its name in scenario files and CSV headers. */
  public String name() {
    return name;
  }

  /** Whether its values are whole numbers. */
  public boolean isCount() {
    return count;
  }

  @Override
  @SuppressWarnings("exports") // Users need not have the nullness annotations.
  public boolean equals(@Nullable Object other) {
    return other instanceof Metric metric
        && name.equals(metric.name)
        && plugin.equals(metric.plugin);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
