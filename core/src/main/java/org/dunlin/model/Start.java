package org.dunlin.model;

import java.util.List;
import org.dunlin.Vec;
import org.dunlin.chance.Chance;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.dunlin.world.Flock;
import org.dunlin.world.Scenery;
import org.dunlin.world.World;

/** Where the agents of a species begin, and how they then move. */
public final class Start {
  private static final Parameter<Double> VELOCITY_RANGE =
      Parameter.of(
          "velocity_range",
          new Domain.Reals(0, World.LARGEST_NUMBER),
          "Each component of velocity is uniform within plus or minus this");
  private static final Parameter<Double> MARGIN =
      Parameter.of("margin", Domain.NOT_NEGATIVE, 0.0, "The least distance from the world's sides");

  private final Region region;
  private final double velocityRange;

  Start(Table table, World world) {
    table.declare(List.of(VELOCITY_RANGE, MARGIN));
    region = Region.inside(world, table, MARGIN);
    velocityRange = table.find(VELOCITY_RANGE).orElse(0.0);
  }

  /** Appends an agent for each of the ids from {@code firstId} on, drawn by that id. */
  public void draw(Scenery scenery, int firstId, int count, Flock flock) {
    Chance places = Chance.of(scenery.seed(), "start position");
    Chance velocities = Chance.of(scenery.seed(), "start velocity");
    flock.reserve(flock.count + count);
    for (int id = firstId; id < firstId + count; id++) {
      flock.add(id, region.draw(places, id, 0), velocity(velocities, id));
    }
  }

  private Vec velocity(Chance chance, int id) {
    return new Vec(
        velocityRange * chance.signed(0, id, 0) + 0.0,
        velocityRange * chance.signed(0, id, 1) + 0.0,
        velocityRange * chance.signed(0, id, 2) + 0.0);
  }
}
