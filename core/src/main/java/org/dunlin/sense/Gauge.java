package org.dunlin.sense;

import org.dunlin.world.Flock;
import org.dunlin.world.Scenery;

/**
 * A vector that plain Java works out for each agent, where a formula will not do: a random draw, or
 * a search among obstacles.
 */
public interface Gauge {
  /** Prepares for one simulation. It is called again when the scenario is edited. */
  Reader open(Scenery scenery);

  /** An open gauge. Several threads use it at once, so it keeps no state. */
  interface Reader {
    /** Works out the value for one agent. */
    void read(long step, Flock flock, int slot, Reading out);
  }
}
