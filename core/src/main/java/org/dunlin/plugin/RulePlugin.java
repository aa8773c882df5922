package org.dunlin.plugin;

import java.util.List;
import java.util.Set;
import org.dunlin.Vec;

/**
 * A reason to steer. A scenario gives it the keys of any rule, such as {@code weight}, {@code
 * limit} and {@code radius}, and those of its {@link #knobs}.
 */
public non-sealed interface RulePlugin extends Plugin {
  /** The force on one agent, before its limit and weight. In 2D its z is ignored. */
  Vec steer(Neighborhood seen);

  /**
   * The sums that {@link #steer} reads. The neighbor kernel adds them up, with the other rules'.
   */
  default Set<Sum> sums() {
    return Set.of();
  }

  /** Its own keys. */
  default List<Knob> knobs() {
    return List.of();
  }

  /** Whether it looks at other agents. If not, it takes no {@code radius}, and sees nobody. */
  default boolean isSocial() {
    return true;
  }
}
