package org.dunlin.step;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.dunlin.formula.Index;
import org.dunlin.formula.Program;
import org.dunlin.world.Flock;

/**
 * Formulas, compiled one after another into as few kernels as the JIT will take. They pass values
 * on through the sheet, so a kernel may end after any of them.
 */
final class Stages {
  /** HotSpot never compiles a method of over 8,000 bytes. */
  private static final int BYTES_TO_END_SCALAR_KERNEL = 3500;

  /** The time that it takes over vector code grows much faster than the code does. */
  private static final int BYTES_TO_END_VECTOR_KERNEL = 300;

  private final Stage[] kernels;
  private final double[][] numbers;

  Stages(List<Consumer<SheetSelf>> formulas, Needs needs, int lanes) {
    Deque<Consumer<SheetSelf>> left = new ArrayDeque<>(formulas);
    int bytes = lanes == 1 ? BYTES_TO_END_SCALAR_KERNEL : BYTES_TO_END_VECTOR_KERNEL;
    List<Program> programs = new ArrayList<>();
    while (!left.isEmpty()) {
      Program program = new Program(Stage.class, lanes);
      Consumer<Index> body =
          place -> {
            SheetSelf self = new SheetSelf(program, needs, place);
            do {
              left.removeFirst().accept(self);
            } while (!left.isEmpty() && program.size() < bytes);
            self.flush();
          };
      if (needs.sheet.block() == 1) {
        body.accept(program.index(0));
      } else {
        program.loop(program.index(0), program.indexArgument(Stage.COUNT), lanes, body);
      }
      programs.add(program);
    }
    kernels = new Stage[programs.size()];
    numbers = new double[kernels.length][];
    for (int i = 0; i < kernels.length; i++) {
      kernels[i] = programs.get(i).compile(Stage.class);
      numbers[i] = programs.get(i).numbers();
    }
  }

  void run(Flock flock, int from, int to, double[] sheet, Flock next) {
    for (int i = 0; i < kernels.length; i++) {
      kernels[i].run(numbers[i], flock, from, to - from, sheet, next);
    }
  }
}
