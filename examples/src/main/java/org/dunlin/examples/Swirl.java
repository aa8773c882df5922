package org.dunlin.examples;

import java.util.List;
import java.util.Set;
import org.dunlin.Vec;
import org.dunlin.plugin.Knob;
import org.dunlin.plugin.Neighborhood;
import org.dunlin.plugin.RulePlugin;
import org.dunlin.plugin.Sum;

/** Heads for the neighbors' center, but aims to one side of it. */
public final class Swirl implements RulePlugin {
  private static final Knob SIDEWAYS = new Knob("sideways", 1, -3, 3, "How far it aims aside");

  @Override
  public String name() {
    return "swirl";
  }

  @Override
  public List<Knob> knobs() {
    return List.of(SIDEWAYS);
  }

  @Override
  public Set<Sum> sums() {
    return Set.of(Sum.OFFSET);
  }

  @Override
  public Vec steer(Neighborhood seen) {
    Vec inward = seen.mean(Sum.OFFSET);
    Vec around = Vec.of(inward.y(), -inward.x());
    return inward.plus(around.times(seen.get(SIDEWAYS))).unit();
  }
}
