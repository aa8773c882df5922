package org.dunlin.sense;

import org.dunlin.formula.Vector;

/** What one neighbor adds to a sum. Equal terms of one sense are added up only once. */
public interface Term {
  /** The formula. It is asked for when a kernel is built, not for each neighbor. */
  Vector of(Peer other);

  /** The terms that most rules need. */
  enum Plain implements Term {
    OFFSET,
    /** The offset at length 1. */
    DIRECTION,
    VELOCITY,
    /** The direction of the velocity. */
    HEADING;

    @Override
    public Vector of(Peer other) {
      return switch (this) {
        case OFFSET -> other.offset();
        case DIRECTION -> other.offset().over(other.distance());
        case VELOCITY -> other.velocity();
        case HEADING -> other.velocity().unit();
      };
    }
  }
}
