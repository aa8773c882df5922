package org.dunlin.plugin;

/**
 * A rule or a metric of one's own. Give it to a scenario in code, or put it in a jar for {@code
 * --plugin}, as a public class with a constructor that takes nothing.
 *
 * <p>Several threads call one plugin at once, so it must keep no state. Its results repeat to the
 * last bit on any machine if it uses {@link StrictMath} in place of {@link Math}'s trigonometry,
 * powers and logarithms, and no random numbers but {@link Neighborhood#random}. An exception from
 * it fails the run or the trial.
 */
public sealed interface Plugin permits RulePlugin, MetricPlugin {
  /** What scenarios call it: letters, digits, "_" and "-", and not the name of a built-in one. */
  String name();
}
