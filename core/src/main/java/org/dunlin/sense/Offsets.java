package org.dunlin.sense;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.dunlin.formula.Condition;
import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;
import org.dunlin.world.World;

/** The formula for the offset from one point to another. */
public final class Offsets {
  private Offsets() {}

  /**
   * The offsets from one point to others; if {@code wrapped}, the shortest ones in a periodic box.
   *
   * <p>Along each axis, only one edge can lie between the point and another. So a single comparison
   * tells whether to measure from the point or from its image beyond that edge.
   */
  public static UnaryOperator<Vector> from(Vector point, World world, boolean wrapped) {
    if (!wrapped) {
      return other -> other.minus(point);
    }
    List<UnaryOperator<Real>> axes = new ArrayList<>();
    for (int axis = 0; axis < point.dimensions(); axis++) {
      axes.add(from(point.get(axis), world.size(axis)));
    }
    return other -> Vector.of(axes.size(), axis -> axes.get(axis).apply(other.get(axis)));
  }

  private static UnaryOperator<Real> from(Real place, double size) {
    Real half = place.constant(size / 2);
    Real whole = place.constant(size);
    Condition low = place.isBelow(half);
    Real antipode = low.choose(place.plus(half), place.minus(half));
    Real forThoseAbove = low.choose(place.plus(whole), place);
    Real forThoseBelow = low.choose(place, place.minus(whole));
    return other ->
        other.minus(
            other
                .isAtMostWithoutBranch(antipode)
                .chooseWithoutBranch(forThoseBelow, forThoseAbove));
  }
}
