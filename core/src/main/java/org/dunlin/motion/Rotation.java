package org.dunlin.motion;

import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;

/** Formulas that turn a vector and keep its length. */
final class Rotation {
  /** A squared sine below which two headings count as opposite, with no side between them. */
  private static final double NO_SIDE = 1e-12;

  private Rotation() {}

  /**
   * Points a vector along {@code local}: a direction of length 1 whose first axis is straight on.
   */
  static Vector tilt(Vector vector, Vector local) {
    Vector side = across(vector);
    Vector tilted = vector.times(local.get(0)).plus(side.times(local.get(1)));
    return vector.dimensions() == 2
        ? tilted
        : tilted.plus(cross(vector.unit(), side).times(local.get(2)));
  }

  /**
   * The wanted vector, turned back to within an angle of the present one. From rest, any way will
   * do.
   */
  static Vector toward(Vector present, Vector wanted, double radians) {
    Vector heading = present.unit();
    Real length = wanted.length();
    Vector goal = wanted.over(length);
    Real cosine = heading.dot(goal);
    Vector aside = goal.minus(heading.times(cosine));
    Vector side =
        aside.dot(aside).isBelow(cosine.constant(NO_SIDE)).choose(across(heading), aside).unit();
    Vector limited =
        heading
            .times(StrictMath.cos(radians))
            .plus(side.times(StrictMath.sin(radians)))
            .times(length);
    return cosine
        .constant(StrictMath.cos(radians))
        .isAtMost(cosine)
        .or(present.isZero())
        .choose(wanted, limited);
  }

  /** A vector of the same length at right angles; in 2D, to the left. */
  private static Vector across(Vector vector) {
    Real x = vector.get(0);
    Real y = vector.get(1);
    if (vector.dimensions() == 2) {
      return Vector.of(y.negated(), x);
    }
    Real z = vector.get(2);
    Real zero = x.constant(0);
    // Of two perpendiculars, the one that cannot vanish.
    Vector side =
        z.abs()
            .isBelow(x.abs())
            .choose(Vector.of(y.negated(), x, zero), Vector.of(zero, z.negated(), y));
    return side.unit().times(vector.length());
  }

  private static Vector cross(Vector a, Vector b) {
    return Vector.of(
        3,
        axis ->
            a.get((axis + 1) % 3)
                .times(b.get((axis + 2) % 3))
                .minus(a.get((axis + 2) % 3).times(b.get((axis + 1) % 3))));
  }
}
