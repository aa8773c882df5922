package org.dunlin.sense;

import org.dunlin.space.Population;

/** A pass, compiled for one update order and vector width. It holds no state. */
public interface Scan {
  /** What it gathers. */
  Pass pass();

  /** The reach for which the index of its target should be tuned. */
  double reach();

  /** Fills the sheet with the sums for the observers in the slots {@code [from, to)}. */
  void gather(Population observers, int from, int to, Population others, Desk desk);

  /** The scan for agents that all look at once, or one at a time. */
  static Scan of(Pass pass, boolean synchronous, int lanes) {
    if (pass.zones().get(0).sense().nearest() > 0) {
      return new NearestFew(pass, synchronous);
    }
    return synchronous ? new ObserversInLanes(pass, lanes) : new CandidatesInLanes(pass, lanes);
  }
}
