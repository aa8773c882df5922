package org.dunlin.sense;

import org.dunlin.formula.Vector;

/** What one neighbor adds to a sum. Equal terms of one sense are added up only once. */
public interface Term {
  /** The formula. It is asked for when a kernel is built, not for each neighbor. */
  Vector of(Neighbor other);

  /** The terms that most rules need. */
  enum Plain implements Term {
    OFFSET,
    VELOCITY,
    /** The direction of the velocity. */
    HEADING;

    @Override
    public Vector of(Neighbor other) {
      return switch (this) {
        case OFFSET -> other.offset();
        case VELOCITY -> other.velocity();
        case HEADING -> other.velocity().unit();
      };
    }
  }
}
