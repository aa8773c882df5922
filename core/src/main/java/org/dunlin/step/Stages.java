package org.dunlin.step;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.dunlin.formula.Program;
import org.dunlin.world.Flock;

/**
 * Formulas, compiled one after another into as few kernels as the JIT will take. They pass values
 * on through the sheet, so a kernel may end after any of them.
 */
final class Stages {
  /** HotSpot never compiles a method of over 8,000 bytes, and is slow on large vector code. */
  private static final int BYTES_TO_END_A_KERNEL = 2500;

  private final Stage[] kernels;
  private final double[][] numbers;

  Stages(List<Consumer<SheetSelf>> formulas, Needs needs, int lanes) {
    Deque<Consumer<SheetSelf>> left = new ArrayDeque<>(formulas);
    List<Program> programs = new ArrayList<>();
    while (!left.isEmpty()) {
      Program program = new Program(Stage.class, lanes);
      program.loop(
          program.index(0),
          program.indexArgument(Stage.COUNT),
          lanes,
          place -> {
            SheetSelf self = new SheetSelf(program, needs, place);
            do {
              left.removeFirst().accept(self);
            } while (!left.isEmpty() && program.size() < BYTES_TO_END_A_KERNEL);
            self.flush();
          });
      programs.add(program);
    }
    kernels = new Stage[programs.size()];
    numbers = new double[kernels.length][];
    for (int i = 0; i < kernels.length; i++) {
      kernels[i] = programs.get(i).compile(Stage.class);
      numbers[i] = programs.get(i).numbers();
    }
  }

  void run(Flock flock, int from, int to, double[] sheet) {
    for (int i = 0; i < kernels.length; i++) {
      kernels[i].run(numbers[i], flock, from, to - from, sheet);
    }
  }
}
