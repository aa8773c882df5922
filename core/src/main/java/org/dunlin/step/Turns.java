package org.dunlin.step;

/** One way to give every agent its turn in a step. */
interface Turns {
  /**
   * Flies everyone once. The populations have just been arranged.
   *
   * @return the id of an agent whose numbers blew up, or {@link Pilot#NOBODY}
   */
  int flyAll(long step);
}
