package org.dunlin.formula;

import java.util.function.IntFunction;

/** A vector in a formula, with as many components as the world has dimensions. */
public final class Vector {
  private final Real[] components;

  private Vector(Real[] components) {
    this.components = components;
  }

  /** The vector with the given component along each axis. */
  public static Vector of(int dimensions, IntFunction<Real> component) {
    Real[] components = new Real[dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      components[axis] = component.apply(axis);
    }
    return new Vector(components);
  }

  /** The vector with these two or three components. */
  public static Vector of(Real... components) {
    return new Vector(components.clone());
  }

  /** 2 or 3. */
  public int dimensions() {
    return components.length;
  }

  /** The component along one axis. */
  public Real get(int axis) {
    return components[axis];
  }

  /** {@code this + other}. */
  public Vector plus(Vector other) {
    return of(dimensions(), axis -> get(axis).plus(other.get(axis)));
  }

  /** {@code this − other}. */
  public Vector minus(Vector other) {
    return of(dimensions(), axis -> get(axis).minus(other.get(axis)));
  }

  /** {@code this × factor}. */
  public Vector times(Real factor) {
    return of(dimensions(), axis -> get(axis).times(factor));
  }

  /** {@code this × factor}. */
  public Vector times(double factor) {
    return times(get(0).constant(factor));
  }

  /** {@code this / divisor}, and zero where the divisor is 0. */
  public Vector over(Real divisor) {
    return times(divisor.inverseOrZero());
  }

  /** {@code −this}. */
  public Vector negated() {
    return of(dimensions(), axis -> get(axis).negated());
  }

  /** The dot product. */
  public Real dot(Vector other) {
    Real sum = get(0).times(other.get(0));
    for (int axis = 1; axis < dimensions(); axis++) {
      sum = sum.plus(get(axis).times(other.get(axis)));
    }
    return sum;
  }

  /** {@code |this|}. */
  public Real length() {
    return dot(this).sqrt();
  }

  /** Holds where the length is 0. */
  public Condition isZero() {
    return dot(this).is(get(0).program.zero());
  }

  /** The same direction at length 1; zero stays zero. */
  public Vector unit() {
    return over(length());
  }

  /** Shortened to length {@code most} if it is longer. */
  public Vector limit(double most) {
    Real length = length();
    Real limit = length.constant(most);
    return times(length.isAtMost(limit).choose(length.program.one(), limit.over(length)));
  }
}
