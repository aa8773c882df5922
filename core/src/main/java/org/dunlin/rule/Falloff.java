package org.dunlin.rule;

import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;
import org.dunlin.sense.Neighbor;
import org.dunlin.sense.Term;

/** How the push from one neighbor changes with its distance {@code d}. */
enum Falloff {
  /** The offset itself, so the push grows with d. */
  NONE,
  /** {@code offset / d}: the same from everyone. */
  UNIT;

  /** The term for one neighbor. Distances below {@code softening} count as that. */
  Term term(double softening) {
    return this == NONE ? Term.Plain.OFFSET : new Softened(softening);
  }

  private record Softened(double softening) implements Term {
    @Override
    public Vector of(Neighbor other) {
      Real distance = other.distance();
      return other.offset().over(distance.max(distance.constant(softening)));
    }
  }
}
