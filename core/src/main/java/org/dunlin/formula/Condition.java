package org.dunlin.formula;

import org.dunlin.formula.Arithmetic.Logic;

/** A yes or no in a formula. */
public final class Condition {
  private final Program program;
  final Local local;

  Condition(Program program, Local local) {
    this.program = program;
    this.local = local;
  }

  /** Holds where both do. */
  public Condition and(Condition other) {
    return new Condition(program, program.arithmetic.combine(Logic.AND, local, other.local));
  }

  /** Holds where either does. */
  public Condition or(Condition other) {
    return new Condition(program, program.arithmetic.combine(Logic.OR, local, other.local));
  }

  /** {@code this ? then : otherwise}. */
  public Real choose(Real then, Real otherwise) {
    return new Real(program, program.arithmetic.choose(local, then.local, otherwise.local));
  }

  /** {@code this ? then : otherwise}. */
  public Vector choose(Vector then, Vector otherwise) {
    return Vector.of(then.dimensions(), axis -> choose(then.get(axis), otherwise.get(axis)));
  }

  /** The same as {@code choose}, and faster in scalar code where the condition is a toss-up. */
  public Real chooseWithoutBranch(Real then, Real otherwise) {
    return new Real(
        program, program.arithmetic.chooseWithoutBranch(local, then.local, otherwise.local));
  }
}
