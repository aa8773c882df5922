package org.dunlin.motion;

import java.io.Reader;
import java.util.Optional;
import org.dunlin.chance.Chance;
import org.dunlin.sense.Gauge;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.dunlin.world.Circle;
import org.dunlin.world.Scenery;

/** A random tilt of the wanted heading, drawn anew each step, as {@link Rotation#tilt} takes it. */
record Noise(double size, Distribution distribution) implements Gauge {
  enum Distribution {
    UNIFORM,
    NORMAL
  }

  static final Parameter<Double> NOISE =
      Parameter.of(
          "noise",
          new Domain.Reals(0, 100),
          0.0,
          "Tilts the wanted heading by a random angle of this size, in radians");
  static final Parameter<Distribution> DISTRIBUTION =
      Parameter.choice(
          "noise_distribution",
          Distribution.UNIFORM,
          "The angle is uniform in ±noise/2, or normal with σ = noise");

  static Optional<Noise> read(Table table) {
    Distribution distribution = table.get(DISTRIBUTION);
    return table.find(NOISE).filter(size -> size > 0).map(size -> new Noise(size, distribution));
  }

  @Override
  public Reader open(Scenery scenery) {
    Chance angles = Chance.of(scenery.seed(), "noise");
    Chance sides = Chance.of(scenery.seed(), "noise direction");
    return (step, flock, slot, out) -> {
      int id = flock.id[slot];
      double angle =
          size
              * (distribution == Distribution.NORMAL
                  ? angles.normal(step, id, 0)
                  : angles.signed(step, id, 0) / 2);
      double turns = angle / (2 * Math.PI);
      double sine = Circle.sin(turns);
      out.value[0] = Circle.cos(turns);
      out.value[1] = sine;
      if (flock.dimensions == 3) {
        double roll = sides.uniform(step, id, 0);
        out.value[1] = sine * Circle.cos(roll);
        out.value[2] = sine * Circle.sin(roll);
      }
    };
  }
}
