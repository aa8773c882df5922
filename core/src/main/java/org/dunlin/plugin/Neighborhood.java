package org.dunlin.plugin;

import java.util.List;
import org.dunlin.Vec;

/**
 * One agent and what it sees, valid during one call of {@link RulePlugin#steer}. Only Dunlin
 * implements it, and later releases may add to it.
 */
public interface Neighborhood {
  /** Where the agent is. */
  Vec position();

  /** How it moves. */
  Vec velocity();

  /** How many it sees. */
  int count();

  /** One of the rule's {@linkplain RulePlugin#sums sums} over those that it sees. */
  Vec sum(Sum sum);

  /** That sum over their number; zero if there are none. */
  default Vec mean(Sum sum) {
    return count() == 0 ? Vec.ZERO : sum(sum).times(1.0 / count());
  }

  /** Each that it sees, nearest first, and at equal distances by id. Sums are much faster. */
  List<Neighbor> neighbors();

  /** The scenario's value for one of the rule's {@linkplain RulePlugin#knobs knobs}. */
  double get(Knob knob);

  /**
   * A number in [0, 1) that depends only on the seed, the rule, the step, the agent and {@code
   * draw}.
   */
  double random(int draw);
}
