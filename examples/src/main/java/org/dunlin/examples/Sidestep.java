package org.dunlin.examples;

import org.dunlin.Vec;
import org.dunlin.plugin.Neighbor;
import org.dunlin.plugin.Neighborhood;
import org.dunlin.plugin.RulePlugin;

/** Backs away from the nearest of the neighbors that are closing in. */
public final class Sidestep implements RulePlugin {
  @Override
  public String name() {
    return "sidestep";
  }

  @Override
  public Vec steer(Neighborhood seen) {
    for (Neighbor other : seen.neighbors()) { // They come nearest first.
      if (other.offset().dot(other.velocity().minus(seen.velocity())) < 0) {
        return other.offset().unit().times(-1);
      }
    }
    return Vec.ZERO;
  }
}
