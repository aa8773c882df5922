package org.dunlin.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dunlin.Obstacle;
import org.dunlin.chance.Chance;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.dunlin.world.Coordinates;
import org.dunlin.world.World;

/** The obstacles of a scenario: some placed anew for each seed, and some fixed. */
public final class Obstacles {
  /** Their lists and maps are objects, which cost far more memory than agents do. */
  private static final int MOST = 1_000_000;

  private static final Parameter<Long> COUNT =
      Parameter.of(
          "count", new Domain.Wholes(0, MOST), 0L, "How many are placed at random in each run");
  private static final Parameter<Double> RADIUS =
      Parameter.of("radius", new Domain.Reals(0, World.LARGEST_NUMBER), 10.0, "The radius of each");
  private static final Parameter<Double> MARGIN =
      Parameter.of(
          "margin",
          Domain.NOT_NEGATIVE,
          0.0,
          "The least distance from a center to the world's sides");
  private static final Parameter<List<Double>> AT =
      Parameter.of("at", Coordinates.DOMAIN, "The center");

  private final int count;
  private final double radius;
  private final Region region;
  private final List<Obstacle> fixed = new ArrayList<>();

  Obstacles(Table table, World world) {
    table.declare(List.of(COUNT, RADIUS, MARGIN), "fixed");
    count = table.get(COUNT).intValue();
    radius = table.get(RADIUS);
    region = Region.inside(world, table, MARGIN);
    Parameter<Double> ownRadius = RADIUS.orElse(radius);
    for (Table one : table.tables("fixed")) {
      one.declare(List.of(AT, ownRadius));
      fixed.add(new Obstacle(world.wrap(Coordinates.get(one, AT, world)), one.get(ownRadius)));
    }
  }

  /** The keys that make a scenario hold exactly these obstacles. */
  public static Map<String, Object> asKeys(List<Obstacle> obstacles, World world) {
    List<Object> tables = new ArrayList<>();
    for (Obstacle obstacle : obstacles) {
      tables.add(
          Map.of(
              AT.name(),
              Coordinates.toList(obstacle.center(), world),
              RADIUS.name(),
              obstacle.radius()));
    }
    return Map.of("obstacles.count", 0, "obstacles.fixed", tables);
  }

  /** The random ones for that seed, and then the fixed ones. */
  public List<Obstacle> place(long seed) {
    Chance chance = Chance.of(seed, "obstacles");
    List<Obstacle> placed = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      placed.add(new Obstacle(region.draw(chance, i, 0), radius));
    }
    placed.addAll(fixed);
    return List.copyOf(placed);
  }
}
