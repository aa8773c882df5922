package org.dunlin.model;

import java.util.List;
import org.dunlin.Vec;
import org.dunlin.chance.Chance;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.dunlin.world.Coordinates;
import org.dunlin.world.World;

/** Round things placed at random: how many, how large, and how far from the world's sides. */
record Scatter(int count, double leastRadius, double radius, Region region) {
  /** Their lists and maps are objects, which cost far more memory than agents do. */
  private static final int MOST = 1_000_000;

  static final Parameter<Double> RADIUS =
      Parameter.of("radius", Coordinates.LENGTH, 10.0, "The radius of each");
  static final Parameter<List<Double>> AT = Parameter.of("at", Coordinates.DOMAIN, "The center");
  private static final Parameter<Long> COUNT =
      Parameter.of(
          "count", new Domain.Wholes(0, MOST), 0L, "How many are placed at random in each run");
  private static final Parameter<Double> LEAST_RADIUS =
      Parameter.of(
          "least_radius",
          Coordinates.LENGTH,
          "If given, radii are uniform from this up to `radius`");
  private static final Parameter<Double> MARGIN =
      Parameter.of(
          "margin",
          Domain.NOT_NEGATIVE,
          0.0,
          "The least distance from a center to the world's sides");

  /**
   * Declares a table's keys, which are these, one more, and a list of fixed things, and reads it.
   */
  static Scatter read(Table table, World world, Parameter<?> oneMore) {
    table.declare(List.of(COUNT, RADIUS, LEAST_RADIUS, MARGIN, oneMore), "fixed");
    double radius = table.get(RADIUS);
    double least = table.find(LEAST_RADIUS).orElse(radius);
    if (least > radius) {
      throw table.reject(
          LEAST_RADIUS.name(),
          "must be at most the radius, " + Table.spell(radius) + ", not " + Table.spell(least));
    }
    return new Scatter(
        table.get(COUNT).intValue(), least, radius, Region.inside(world, table, MARGIN));
  }

  Vec center(Chance chance, int index) {
    return region.draw(chance, index, 0);
  }

  double radius(Chance chance, int index) {
    return leastRadius + (radius - leastRadius) * chance.uniform(1, index, 0);
  }
}
