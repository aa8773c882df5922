package org.dunlin.sense;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dunlin.formula.Column;
import org.dunlin.formula.Index;
import org.dunlin.formula.Program;
import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;

/** A flock that is an argument of a generated kernel. */
public final class FlockColumns {
  private static final List<String> AXES = List.of("x", "y", "z");

  private final List<Column> positions = new ArrayList<>();
  private final List<Column> velocities = new ArrayList<>();

  /** Fetches the columns, so call it outside any loop. */
  public FlockColumns(Program program, int argument, int dimensions) {
    for (String axis : AXES.subList(0, dimensions)) {
      positions.add(program.column(argument, axis));
      velocities.add(program.column(argument, "v" + axis));
    }
  }

  /** A position, read from each column in the given way. */
  public Vector position(Function<Column, Real> read) {
    return Vector.of(positions.size(), axis -> read.apply(positions.get(axis)));
  }

  /** Writes a position and a velocity for each lane, from slot {@code first} on. */
  public void store(Index first, Vector position, Vector velocity) {
    for (int axis = 0; axis < positions.size(); axis++) {
      positions.get(axis).store(first, position.get(axis));
      velocities.get(axis).store(first, velocity.get(axis));
    }
  }

  /** A velocity, read from each column in the given way. */
  public Vector velocity(Function<Column, Real> read) {
    return Vector.of(velocities.size(), axis -> read.apply(velocities.get(axis)));
  }
}
