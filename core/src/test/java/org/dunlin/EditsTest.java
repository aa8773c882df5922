package org.dunlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dunlin.Scenes.boid;
import static org.dunlin.Scenes.table;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a caller may do between steps. */
class EditsTest {
  private static final Scenario FLOCK = Scenes.flock(List.of(100, 100), "periodic", 100, 10);

  @Test
  void idsSurviveSortingRemovalAndArrival() {
    for (Scenario way : Scenes.everyWay(FLOCK.with("species.hawk", table("count", 2)))) {
      try (Simulation flock = Simulation.start(way, 1)) {
        flock.advance(3);
        final Agent kept = flock.agent(51).orElseThrow();
        flock.remove(50);
        assertThat(flock.add(boid(1, 2, 0, 1))).isEqualTo(102);
        assertThat(flock.agent(50)).isEmpty();
        assertThat(flock.agent(51)).contains(kept);
        flock.advance(3);
        int[] ids = new int[flock.count()];
        flock.copyIds(ids);
        assertThat(ids).containsExactly(IntStream.range(0, 103).filter(id -> id != 50).toArray());
        flock.copySpecies(ids);
        assertThat(ids).endsWith(0, 1, 1, 0);
      }
    }
  }

  @Test
  void changedParameterActsAsIfTheRunHadStartedWithIt() {
    Scenario quiet = FLOCK.with("wander.weight", 0);
    Map<String, Object> change =
        Map.of("cohesion.radius", 30, "update", "in-order", "search", "kd-tree");
    try (Simulation flock = Simulation.start(quiet, 1)) {
      flock.advance(10);
      List<Agent> expected =
          Scenes.after(10, quiet.with(change), Kernel.SCALAR, Scenes.agents(flock));
      change.forEach(flock::set);
      flock.advance(10);
      assertThat(Scenes.agents(flock)).isEqualTo(expected);
    }
  }

  @Test
  void changedCountDrawsNewAgentsOrRemovesTheYoungest() {
    try (Simulation flock = Simulation.start(FLOCK, 1)) {
      flock.set("boid.count", 130);
      assertThat(Scenes.agents(flock))
          .isEqualTo(Scenes.agents(Simulation.start(FLOCK.with("boid.count", 130), 1)));
      flock.set("boid.count", 20);
      assertThat(Scenes.agents(flock))
          .isEqualTo(Scenes.agents(Simulation.start(FLOCK.with("boid.count", 20), 1)));
    }
  }

  @Test
  void timeAddsUpAcrossChangesOfDt() {
    try (Simulation flock = Simulation.start(FLOCK, 1)) {
      flock.advance(4);
      flock.set("dt", 0.25);
      flock.advance(2);
      assertThat(flock.time()).isEqualTo(4.5);
    }
  }

  @Test
  void obstaclesCanBeAddedMovedAndRemoved() {
    Scenario scenario =
        Scenes.boids(List.of(100, 100), "open", 0, "avoid", table()).with("obstacles.count", 3);
    try (Simulation flock = Scenes.start(scenario, boid(-50, 0, 0, 0))) {
      flock.setObstacles(List.of(flock.obstacles().get(0), new Obstacle.Sphere(Vec.of(-51, 0), 5)));
      flock.advance(1);
      flock.setObstacles(List.of(new Obstacle.Sphere(Vec.of(-49, 1), 5)));
      flock.advance(1);
      flock.setObstacles(List.of());
      flock.advance(1);
      assertThat(flock.agent(0)).contains(boid(-47, -2, 1, -1));
    }
  }

  @Test
  void turbulenceCanBeReplaced() {
    Scenario scenario =
        Scenes.boids(List.of(100, 100), "open", 0, "turbulence", table())
            .with("turbulence.count", 3);
    try (Simulation flock = Scenes.start(scenario, boid(10, 10, 0, 0))) {
      List<Turbulence> zones = List.of(new Turbulence(Vec.of(11, 10), 2, Vec.of(3, 4)));
      flock.setTurbulence(zones);
      flock.advance(1);
      assertThat(flock.turbulence()).isEqualTo(zones);
      assertThat(flock.agent(0)).contains(boid(13, 14, 3, 4));
    }
  }

  @Test
  void copiesAreInterleavedInIdOrder() {
    try (Simulation flock = Scenes.start(FLOCK, boid(90, 80, 1, 2), boid(10, 20, 3, 4))) {
      double[] numbers = new double[4];
      flock.copyPositions(numbers);
      assertThat(numbers).containsExactly(90, 80, 10, 20);
      flock.copyVelocities(numbers);
      assertThat(numbers).containsExactly(1, 2, 3, 4);
    }
  }

  @Test
  void badEditsAreRefusedAndChangeNothing() {
    try (Simulation flock = Simulation.start(FLOCK, 1)) {
      List<Agent> before = Scenes.agents(flock);
      List<Runnable> edits =
          List.of(
              () -> flock.add(boid(Double.NaN, 0, 0, 0)),
              () -> flock.add(new Agent("bird", Vec.ZERO, Vec.ZERO)),
              () -> flock.move(3, Vec.of(1, 1, 1), Vec.ZERO),
              () -> flock.remove(100),
              () -> flock.set("world.size", List.of(9, 9, 9)),
              () -> flock.set("boid.count", 2_000_000_000),
              () -> flock.setObstacles(List.of(new Obstacle.Sphere(Vec.ZERO, -1))),
              () -> flock.copyPositions(new double[199]),
              () -> flock.advance(-1));
      for (Runnable edit : edits) {
        assertThatThrownBy(edit::run).isInstanceOf(BadInputException.class);
      }
      assertThat(Scenes.agents(flock)).isEqualTo(before);
      assertThat(flock.scenario()).isEqualTo(FLOCK);
    }
  }
}
