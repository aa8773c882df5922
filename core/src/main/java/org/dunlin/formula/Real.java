package org.dunlin.formula;

import org.dunlin.formula.Arithmetic.Binary;
import org.dunlin.formula.Arithmetic.Comparison;
import org.dunlin.formula.Arithmetic.Unary;

/** A number in a formula. Its methods compute nothing; each adds a step to the formula. */
public final class Real {
  final Program program;
  final Local local;

  Real(Program program, Local local) {
    this.program = program;
    this.local = local;
  }

  /** A constant in the same formula as this number. */
  public Real constant(double value) {
    return program.number(value);
  }

  /** {@code this + other}. */
  public Real plus(Real other) {
    return apply(Binary.ADD, other);
  }

  /** {@code this − other}. */
  public Real minus(Real other) {
    return apply(Binary.SUB, other);
  }

  /** {@code this × other}. */
  public Real times(Real other) {
    return apply(Binary.MUL, other);
  }

  /** {@code this × factor}. */
  public Real times(double factor) {
    return times(constant(factor));
  }

  /** {@code this / other}. */
  public Real over(Real other) {
    return apply(Binary.DIV, other);
  }

  /** {@code 1 / this}, and 0 for 0, which is what makes {@code unit(0) = 0}. */
  public Real inverseOrZero() {
    Real zero = program.zero();
    return is(zero).choose(zero, program.one().over(this));
  }

  /** {@code this + other} where the condition holds, else {@code this}. */
  public Real plusWhere(Condition condition, Real other) {
    return new Real(
        program, program.arithmetic.applyWhere(condition.local, Binary.ADD, local, other.local));
  }

  /** {@code −this}. */
  public Real negated() {
    return apply(Unary.NEG);
  }

  /** {@code |this|}. */
  public Real abs() {
    return apply(Unary.ABS);
  }

  /** {@code √this}. */
  public Real sqrt() {
    return apply(Unary.SQRT);
  }

  /** The greater of the two. */
  public Real max(Real other) {
    return isBelow(other).choose(other, this);
  }

  /** The lesser of the two. */
  public Real min(Real other) {
    return other.isBelow(this).choose(other, this);
  }

  /** {@code this < other}. */
  public Condition isBelow(Real other) {
    return compare(Comparison.LT, other);
  }

  /** {@code this ≤ other}. */
  public Condition isAtMost(Real other) {
    return compare(Comparison.LE, other);
  }

  /** The same for a finite number, and faster in scalar code where the answer is a toss-up. */
  public Condition isAtMostWithoutBranch(Real other) {
    return new Condition(program, program.arithmetic.atMostWithoutBranch(local, other.local));
  }

  /** {@code this = other}. */
  public Condition is(Real other) {
    return compare(Comparison.EQ, other);
  }

  /** {@code this ≠ other}. */
  public Condition isNot(Real other) {
    return compare(Comparison.NE, other);
  }

  private Real apply(Unary operation) {
    return new Real(program, program.arithmetic.apply(operation, local));
  }

  private Real apply(Binary operation, Real other) {
    return new Real(program, program.arithmetic.apply(operation, local, other.local));
  }

  private Condition compare(Comparison comparison, Real other) {
    return new Condition(program, program.arithmetic.compare(comparison, local, other.local));
  }
}
