package org.dunlin.model;

import org.dunlin.Vec;
import org.dunlin.chance.Chance;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.dunlin.world.World;

/** A box within which things are placed at random. */
record Region(World world, Vec low, Vec size) {
  /** The part of the world at least {@code margin} from every side. */
  static Region inside(World world, Table table, Parameter<Double> marginKey) {
    double margin = table.get(marginKey);
    double[] low = new double[3];
    double[] size = new double[3];
    for (int axis = 0; axis < world.dimensions(); axis++) {
      low[axis] = margin;
      size[axis] = world.size(axis) - 2 * margin;
      if (size[axis] < 0) {
        throw table.reject(
            marginKey.name(),
            "leaves no room; it can be at most half the world's side, "
                + Table.spell(world.size(axis) / 2));
      }
    }
    return new Region(world, new Vec(low[0], low[1], low[2]), new Vec(size[0], size[1], size[2]));
  }

  /** A uniform point; {@code attempt} gives further ones for the same id. */
  Vec draw(Chance chance, int id, int attempt) {
    return new Vec(
        low.x() + size.x() * chance.uniform(attempt, id, 0),
        low.y() + size.y() * chance.uniform(attempt, id, 1),
        low.z() + size.z() * chance.uniform(attempt, id, 2));
  }
}
