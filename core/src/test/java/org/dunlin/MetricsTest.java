package org.dunlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dunlin.Scenes.boid;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MetricsTest {
  private static final Scenario OPEN = Scenes.boids(List.of(100, 100), "open", 0);

  private static void assertMeasures(Simulation simulation, Metric metric, double expected) {
    assertThat(simulation.measure(metric)).as("%s", metric).isCloseTo(expected, within(1e-9));
  }

  @Test
  void speedsAndPolarizationLeaveOutOnlyWhatTheyShould() {
    Simulation flock = Scenes.start(OPEN, boid(0, 0, 3, 0), boid(1, 0, 0, 4), boid(2, 0, 0, 0));
    assertMeasures(flock, Metric.ALIVE, 3);
    assertMeasures(flock, Metric.SPEED, 7.0 / 3);
    assertMeasures(flock, Metric.FLOCK_SPEED, 5.0 / 3);
    assertMeasures(flock, Metric.POLARIZATION, Math.sqrt(2) / 2);
  }

  @Test
  void radiusAndDispersionAreTheMeanAndSpreadOfDistancesFromTheCenter() {
    Simulation flock =
        Scenes.start(
            OPEN, boid(9, 5, 0, 0), boid(11, 5, 0, 0), boid(10, 0, 0, 0), boid(10, 10, 0, 0));
    assertMeasures(flock, Metric.RADIUS, 3);
    assertMeasures(flock, Metric.DISPERSION, 2);
  }

  @Test
  void flockAcrossAnEdgeIsTightIfPeriodicAndWideIfTeleported() {
    Agent[] pair = {boid(99, 50, 0, 0), boid(3, 50, 0, 0)};
    assertMeasures(Scenes.start(OPEN.with("world.edges", "periodic"), pair), Metric.RADIUS, 2);
    assertMeasures(Scenes.start(OPEN.with("world.edges", "teleport"), pair), Metric.RADIUS, 48);
  }

  @Test
  void metricsWorkIn3d() {
    Simulation flock =
        Scenes.start(
            OPEN.with("world.size", List.of(9, 9, 9)),
            new Agent("boid", Vec.of(0, 0, 0), Vec.of(0, 0, 2)),
            new Agent("boid", Vec.of(2, 4, 4), Vec.of(0, 2, 0)));
    assertMeasures(flock, Metric.RADIUS, 3);
    assertMeasures(flock, Metric.POLARIZATION, Math.sqrt(2) / 2);
    flock.advance(1);
    flock.move(0, Vec.ZERO, Vec.of(1, 0, 1));
    assertMeasures(flock, Metric.TURN, 45.0 / 2);
  }

  @Property(tries = 200)
  void turnsAgreeWithDifferencesOfHeadings(@ForAll long seed) {
    Random random = new Random(seed);
    // Small whole components, so that due west and reversals come up.
    Vec before = Vec.of(random.nextInt(5) - 2, random.nextInt(5) - 2);
    Vec after = Vec.of(random.nextInt(5) - 2, random.nextInt(5) - 2);
    Simulation flock = Scenes.start(OPEN, new Agent("boid", Vec.ZERO, before));
    flock.advance(1);
    flock.move(0, Vec.ZERO, after);
    if (before.length() == 0 || after.length() == 0) {
      assertThat(flock.measure(Metric.TURN)).isNaN();
      return;
    }
    double change =
        Math.toDegrees(
            Math.abs(Math.atan2(after.y(), after.x()) - Math.atan2(before.y(), before.x())));
    assertMeasures(flock, Metric.TURN_UNWRAPPED, change);
    assertMeasures(flock, Metric.TURN, Math.min(change, 360 - change));
  }

  @Test
  void turnFollowsEachAgentThroughRemovalsAndArrivals() {
    Simulation flock = Scenes.start(OPEN, boid(0, 0, 1, 0), boid(5, 0, 0, 1), boid(9, 0, -1, 0));
    flock.advance(1);
    flock.remove(0);
    flock.add(boid(1, 1, 0, -1));
    flock.move(2, Vec.ZERO, Vec.of(0, 1));
    assertMeasures(flock, Metric.TURN, 45);
  }

  @Test
  void undefinedValuesAreNotNumbers() {
    Simulation empty = Scenes.start(OPEN);
    assertMeasures(empty, Metric.ALIVE, 0);
    for (Metric metric :
        List.of(Metric.SPEED, Metric.FLOCK_SPEED, Metric.RADIUS, Metric.DISPERSION, Metric.TURN)) {
      assertThat(empty.measure(metric)).as("%s", metric).isNaN();
    }
    Simulation one = Scenes.start(OPEN, boid(1, 1, 1, 0));
    assertThat(one.measure(Metric.POLARIZATION)).isNaN();
    assertThat(one.measure(Metric.TURN)).isNaN();
    assertMeasures(one, Metric.RADIUS, 0);
  }

  @Test
  void metricsAndStopAreOverTheMeasuredSpecies() {
    Scenario scenario =
        OPEN.with("species.hawk", Map.of("count", 0))
            .with(Map.of("measured", "hawk", "stop", Map.of("metric", "speed", "above", 6)));
    Simulation flock =
        Scenes.start(scenario, boid(0, 0, 9, 0), new Agent("hawk", Vec.ZERO, Vec.of(0, 6)));
    assertMeasures(flock, Metric.SPEED, 6);
    assertThat(flock.stopped()).isFalse();
    flock.move(1, Vec.ZERO, Vec.of(0, 7));
    assertThat(flock.stopped()).isTrue();
  }
}
