package org.dunlin.sense;

import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;

/** One neighbor, as a {@link Term} sees it. */
public interface Peer {
  /** Its position less the observer's; on periodic edges, the shortest such offset. */
  Vector offset();

  /** The length of the offset. */
  Real distance();

  /** Its velocity. */
  Vector velocity();
}
