package org.dunlin.bench;

import java.io.IOException;

/** Something to time. Equal workloads are timed once, however many comparisons use them. */
interface Workload {
  /**
   * The wall-clock seconds that one run takes; if {@code quick}, from fewer and colder runs.
   *
   * @throws Unavailable if this machine lacks what it needs
   * @throws IOException if it ran and failed
   */
  double seconds(boolean quick) throws Unavailable, IOException, InterruptedException;

  /** Says what the machine lacks. */
  final class Unavailable extends Exception {
    Unavailable(String reason) {
      super(reason);
    }
  }
}
