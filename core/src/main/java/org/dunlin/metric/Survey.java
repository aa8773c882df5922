package org.dunlin.metric;

import org.dunlin.Metric;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/**
 * Measures one flock at one moment. Metrics that share work come from one finding, which is made
 * only when one of them is asked for.
 */
public final class Survey {
  /** Work that several metrics share. Its numbers are NaN where they are undefined. */
  abstract static class Finding {
    private long madeAt = -1;

    abstract void make(Survey survey);
  }

  private final World world;
  private final Flock now;
  private final Flock before;
  private final Flow flow = new Flow();
  private final Spread spread = new Spread();
  private final Turning turning = new Turning();
  private long moment;

  /**
   * A survey of a flock that will change.
   *
   * @param before the same flock a step earlier. Those in both lie in the same order, and those who
   *     are new come last in {@code now}
   */
  public Survey(World world, Flock now, Flock before) {
    this.world = world;
    this.now = now;
    this.before = before;
  }

  /** Notes that the flock has changed. */
  public void forget() {
    moment++;
  }

  /** A metric's value; NaN if it is undefined. */
  public double measure(Metric metric) {
    return Metrics.measure(metric, this);
  }

  World world() {
    return world;
  }

  Flock now() {
    return now;
  }

  Flock before() {
    return before;
  }

  Flow flow() {
    return fresh(flow);
  }

  Spread spread() {
    return fresh(spread);
  }

  Turning turning() {
    return fresh(turning);
  }

  private <T extends Finding> T fresh(T found) {
    Finding finding = found;
    if (finding.madeAt != moment) {
      finding.make(this);
      finding.madeAt = moment;
    }
    return found;
  }
}
