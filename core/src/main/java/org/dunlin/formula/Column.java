package org.dunlin.formula;

/** An array of doubles that a program reads or writes. */
public final class Column {
  private final Program program;
  private final Local array;
  private final int start;

  Column(Program program, Local array, int start) {
    this.program = program;
    this.array = array;
    this.start = start;
  }

  /** The part of this column that begins {@code offset} elements in. */
  public Column from(int offset) {
    return new Column(program, array, start + offset);
  }

  /** One element a lane, starting at {@code first}. */
  public Real load(Index first) {
    return new Real(program, program.arithmetic.load(() -> address(first)));
  }

  /** The one element at {@code index}, in every lane. */
  public Real spread(Index index) {
    return new Real(program, program.arithmetic.spread(() -> address(index).op(Op.DALOAD)));
  }

  /** Writes one element a lane, starting at {@code first}. */
  public void store(Index first, Real value) {
    program.arithmetic.store(value.local, () -> address(first));
  }

  /**
   * Sets {@code target[at]} to the sum of this column's first {@code count} elements, a power of
   * two, added in pairs. The Vector API's own reduction has no fixed order.
   */
  public void foldInto(Column target, Index at, int count) {
    target.address(at);
    pushSum(0, count);
    program.code.op(Op.DASTORE);
  }

  private void pushSum(int first, int count) {
    if (count == 1) {
      program.code.load(array).push(start + first).op(Op.DALOAD);
    } else {
      pushSum(first, count / 2);
      pushSum(first + count / 2, count / 2);
      program.code.op(Op.DADD);
    }
  }

  private Bytecode address(Index index) {
    program.code.load(array).load(index.local);
    return start == 0 ? program.code : program.code.push(start).op(Op.IADD);
  }
}
