package org.dunlin.sense;

import org.dunlin.formula.Program;
import org.dunlin.world.Flock;

/** A generated loop over candidates, with the numbers that it works with. */
final class Loop {
  private final Gatherer kernel;
  private final double[] numbers;

  Loop(Program program) {
    kernel = program.compile(Gatherer.class);
    numbers = program.numbers();
  }

  void run(Flock observers, int first, Flock others, Desk desk, int place) {
    kernel.gather(numbers, observers, first, others, desk.candidates, desk.sheet, place);
  }
}
