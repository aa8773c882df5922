package org.dunlin.formula;

/**
 * A whole number in a program, the same in every lane: a place in an array, or a loop's counter.
 */
public final class Index {
  private final Program program;
  final Local local;

  Index(Program program, Local local) {
    this.program = program;
    this.local = local;
  }

  /** {@code this + amount}. */
  public Index plus(int amount) {
    return new Index(program, program.code.load(local).push(amount).op(Op.IADD).keep(Local.INT));
  }

  /** {@code this + other}. */
  public Index plus(Index other) {
    return new Index(
        program, program.code.load(local).load(other.local).op(Op.IADD).keep(Local.INT));
  }

  /** {@code this − other}. */
  public Index minus(Index other) {
    return new Index(
        program, program.code.load(local).load(other.local).op(Op.ISUB).keep(Local.INT));
  }

  /** The same number in every lane. */
  public Real toReal() {
    return new Real(program, program.arithmetic.spread(() -> program.code.load(local).op(Op.I2D)));
  }
}
