package org.dunlin.sense;

import org.dunlin.space.Ranges;
import org.dunlin.world.Flock;

/** A generated kernel that adds up what agents see among the candidates. */
public interface Gatherer {
  int OBSERVERS = 1;
  int FIRST = 2;
  int OTHERS = 3;
  int CANDIDATES = 4;
  int SHEET = 5;
  int PLACE = 6;

  /**
   * Writes the sums for the observers from slot {@code first} on into the sheet at {@code place}.
   */
  void gather(
      double[] numbers,
      Flock observers,
      int first,
      Flock others,
      Ranges candidates,
      double[] sheet,
      int place);
}
