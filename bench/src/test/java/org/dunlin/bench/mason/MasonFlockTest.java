package org.dunlin.bench.mason;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.dunlin.Simulation;
import org.dunlin.lab.Scenarios;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sim.util.Double2D;

class MasonFlockTest {
  /** The two shuffle differently, so the order of ids stands in for every one-at-a-time order. */
  @ParameterizedTest
  @CsvSource({
    "abm-small, synchronous",
    "abm-small, in-order",
    "abm-large, synchronous",
    "abm-large, in-order"
  })
  void masonTakesTheSameStepAsDunlinFromEveryStateOfTheBenchmark(String scenario, String update) {
    try (Simulation ours = Simulation.start(Scenarios.load(scenario).with("update", update), 1)) {
      double[] positions = new double[2 * ours.count()];
      double[] velocities = new double[2 * ours.count()];
      for (int step = 0; step < 100; step++) {
        MasonFlock theirs = MasonFlock.copyOf(ours, scenario, update);
        if (step % 2 == 1) {
          theirs.useStockQuery();
        }
        theirs.advance(1);
        ours.advance(1);
        ours.copyPositions(positions);
        ours.copyVelocities(velocities);

        assertThat(velocities).containsExactly(all(theirs, boid -> boid.velocity), within(1e-11));
        assertThat(positions).containsExactly(all(theirs, boid -> boid.position), within(1e-11));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"shuffled", "in-order", "synchronous"})
  void theScheduleMovesEveryBoidOnceInEveryStep(String update) {
    try (Simulation start = Simulation.start(Scenarios.load("abm-small"), 1)) {
      MasonFlock flock = MasonFlock.copyOf(start, "abm-small", update);
      for (int step = 0; step < 3; step++) {
        var before = flock.boids.stream().map(boid -> boid.position).toList();
        flock.advance(1);

        for (int id = 0; id < 200; id++) {
          double squared = flock.field.tds(before.get(id), flock.boids.get(id).position);
          assertThat(squared).isCloseTo(1, within(1e-12));
        }
      }
    }
  }

  private static double[] all(MasonFlock flock, Function<Boid, Double2D> vector) {
    return flock.boids.stream()
        .map(vector)
        .flatMapToDouble(v -> DoubleStream.of(v.x, v.y))
        .toArray();
  }
}
