package org.dunlin.sense;

import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;
import org.dunlin.world.World;

/** The formula for offsets on periodic edges. */
public final class Offsets {
  private Offsets() {}

  /** The shortest equivalent of an offset between two points of the box. */
  public static Vector shortest(Vector direct, World world) {
    return Vector.of(direct.dimensions(), axis -> shortest(direct.get(axis), world.size(axis)));
  }

  private static Real shortest(Real direct, double size) {
    return direct
        .plusWhere(direct.constant(size / 2).isBelow(direct), direct.constant(-size))
        .plusWhere(direct.isBelow(direct.constant(-size / 2)), direct.constant(size));
  }
}
