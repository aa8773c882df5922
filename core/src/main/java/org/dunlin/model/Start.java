package org.dunlin.model;

import java.util.List;
import java.util.Optional;
import org.dunlin.Vec;
import org.dunlin.chance.Chance;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.dunlin.space.ObstacleMap;
import org.dunlin.world.Coordinates;
import org.dunlin.world.Flock;
import org.dunlin.world.Scenery;
import org.dunlin.world.World;

/** Where the agents of a species begin, and how they then move. */
public final class Start {
  /** After so many draws inside obstacles, an agent stays in one. */
  private static final int MOST_ATTEMPTS = 1000;

  private static final Parameter<Double> SPEED =
      Parameter.of(
          "speed", Coordinates.LENGTH, "Each starts at this speed, in a uniform direction");
  private static final Parameter<Double> VELOCITY_RANGE =
      Parameter.of(
          "velocity_range",
          Coordinates.LENGTH,
          "Or each component of velocity is uniform within plus or minus this");
  private static final Parameter<List<Double>> VELOCITY =
      Parameter.of(
          "velocity",
          Coordinates.DOMAIN,
          "Or all have this velocity; with none of the three, they are at rest");
  private static final Parameter<Double> MARGIN =
      Parameter.of(
          "margin",
          Domain.NOT_NEGATIVE,
          0.0,
          "Positions are uniform in the world, at least this far from its sides");
  private static final Parameter<Double> SIDE =
      Parameter.of(
          "side",
          Coordinates.LENGTH,
          "Or they are uniform in a square or cube of this side; 0 if only `at` is given");
  private static final Parameter<List<Double>> AT =
      Parameter.of(
          "at", Coordinates.DOMAIN, "The center of that square or cube; the world's if not given");
  private static final Parameter<Boolean> CLEAR =
      Parameter.flag(
          "outside_obstacles", false, "Whether a position inside an obstacle is drawn again");

  private final Region region;
  private final boolean outsideObstacles;
  private final Optional<Double> speed;
  private final double velocityRange;
  private final Vec velocity;

  Start(Table table, World world) {
    table.declare(List.of(SPEED, VELOCITY_RANGE, VELOCITY, MARGIN, SIDE, AT, CLEAR));
    table.allowOneOf(SPEED, VELOCITY_RANGE, VELOCITY);
    if (table.has(SIDE.name()) || table.has(AT.name())) {
      if (table.get(MARGIN) > 0) {
        throw table.reject(
            MARGIN.name(), "does not go with \"side\" or \"at\"; give one or the other");
      }
      region =
          Region.around(
              world,
              Coordinates.find(table, AT, world).orElse(world.center()),
              table.find(SIDE).orElse(0.0));
    } else {
      region = Region.inside(world, table, MARGIN);
    }
    outsideObstacles = table.get(CLEAR);
    speed = table.find(SPEED);
    velocityRange = table.find(VELOCITY_RANGE).orElse(0.0);
    velocity = Coordinates.find(table, VELOCITY, world).orElse(Vec.ZERO);
  }

  /** Appends an agent for each of the ids from {@code firstId} on, drawn by that id. */
  public void draw(Scenery scenery, int firstId, int count, Flock flock) {
    Chance places = Chance.of(scenery.seed(), "start position");
    Chance velocities = Chance.of(scenery.seed(), "start velocity");
    World world = scenery.world();
    ObstacleMap map = new ObstacleMap(world, outsideObstacles ? scenery.obstacles() : List.of(), 0);
    flock.reserve(flock.count + count);
    for (int id = firstId; id < firstId + count; id++) {
      Vec moving = velocity(velocities, id, flock.dimensions);
      int slot = flock.add(id, world.wrap(region.draw(places, id, 0)), moving);
      for (int attempt = 1; attempt < MOST_ATTEMPTS && map.holds(flock, slot); attempt++) {
        flock.set(slot, world.wrap(region.draw(places, id, attempt)), moving);
      }
    }
  }

  private Vec velocity(Chance chance, int id, int dimensions) {
    if (speed.isPresent()) {
      return chance.inAnyDirection(speed.get(), dimensions, id);
    }
    return new Vec(
        velocity.x() + velocityRange * chance.signed(0, id, 0),
        velocity.y() + velocityRange * chance.signed(0, id, 1),
        velocity.z() + velocityRange * chance.signed(0, id, 2));
  }
}
