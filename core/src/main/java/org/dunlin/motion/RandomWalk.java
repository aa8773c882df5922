package org.dunlin.motion;

import java.util.Optional;
import org.dunlin.chance.Chance;
import org.dunlin.sense.Gauge;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.dunlin.world.Coordinates;
import org.dunlin.world.Scenery;

/**
 * A jump {@code X} whose components are normal, drawn again while it is longer than the limit. It
 * takes a share β of the move: {@code p += (1 − β) dt v + β X}.
 */
record RandomWalk(double share, double sd, double limit) implements Gauge {
  static final Parameter<Double> BROWNIAN =
      Parameter.of(
          "brownian",
          Domain.SHARE,
          0.0,
          "β, the share of each move that is a random jump X: p += (1 − β) dt v + β X");
  static final Parameter<Double> SD =
      Parameter.of(
          "brownian_sd", Coordinates.LENGTH, 1.0, "The standard deviation of each component of X");
  static final Parameter<Double> LIMIT =
      Parameter.of(
          "brownian_limit", Domain.POSITIVE, "X is drawn again while it is longer than this");

  static Optional<RandomWalk> read(Table table) {
    double sd = table.get(SD);
    double limit = table.find(LIMIT).orElse(Double.POSITIVE_INFINITY);
    if (limit < sd / 2) {
      throw table.reject(
          LIMIT.name(),
          "would turn down nearly every draw; make it at least half of brownian_sd, "
              + Table.spell(sd / 2));
    }
    return table
        .find(BROWNIAN)
        .filter(share -> share > 0)
        .map(share -> new RandomWalk(share, sd, limit));
  }

  @Override
  public Reader open(Scenery scenery) {
    Chance chance = Chance.of(scenery.seed(), "random walk");
    return (step, flock, slot, out) -> {
      int draw = 0;
      double squared;
      do {
        squared = 0;
        for (int axis = 0; axis < flock.dimensions; axis++) {
          out.value[axis] = sd * chance.normal(step, flock.id[slot], draw++);
          squared += out.value[axis] * out.value[axis];
        }
      } while (squared > limit * limit);
    };
  }
}
