package org.dunlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dunlin.Scenes.assertClose;
import static org.dunlin.Scenes.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Boid 0 of the trio has velocity (1, 0), and cohesion within 9 gives it the force (3, 4). */
class MotionTest {
  private static Scenario pulled(Trio trio, Object... motion) {
    return trio.scenario("cohesion", table("radius", 9)).with("boid.motion", table(motion));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void strideStretchesTheMoveAndDragActsAfterIt(Trio trio) {
    Agent moved = trio.moved(pulled(trio, "stride", 3, "drag", 0.1));
    assertClose(moved.position(), trio.place(12, 12));
    assertClose(moved.velocity(), trio.vec(3.6, 3.6));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void dtScalesForceMoveAndDrag(Trio trio) {
    Agent moved = trio.moved(pulled(trio, "drag", 0.75).with("dt", 0.5));
    assertClose(moved.position(), trio.place(1.25, 1));
    assertClose(moved.velocity(), trio.vec(1.25, 1));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void fixedSpeedKeepsOnlyTheDirection(Trio trio) {
    assertClose(trio.moved(pulled(trio, "speed", Math.sqrt(2))).position(), trio.place(1, 1));
  }

  @Test
  void inOrderAgentsSeeThoseBeforeThemAlreadyMoved() {
    Scenario scenario =
        Scenes.boids(List.of(100, 100), "open", 0, "cohesion", table("radius", 50, "weight", 0.5));
    Agent[] pair = {Scenes.boid(0, 0, 0, 0), Scenes.boid(8, 0, 0, 0)};
    assertClose(Scenes.afterOneStep(scenario, pair).get(1).position(), Vec.of(4, 0));
    assertClose(
        Scenes.afterOneStep(scenario.with("update", "in-order"), pair).get(1).position(),
        Vec.of(6, 0));
  }

  @Test
  void shuffledAgentsGoFirstEquallyOften() {
    Scenario scenario =
        Scenes.boids(List.of(100, 100), "open", 0, "cohesion", table("radius", 50, "weight", 0.5))
            .with("update", "shuffled");
    int steps = 1600;
    int wentFirst = 0;
    try (Simulation simulation =
        Scenes.start(scenario, Scenes.boid(0, 0, 0, 0), Scenes.boid(8, 0, 0, 0))) {
      for (int step = 0; step < steps; step++) {
        simulation.move(0, Vec.ZERO, Vec.ZERO);
        simulation.move(1, Vec.of(8, 0), Vec.ZERO);
        simulation.advance(1);
        wentFirst += simulation.agent(0).orElseThrow().position().x() == 4 ? 1 : 0;
      }
    }
    // Four standard deviations of 1,600 coin tosses are 80.
    assertThat(wentFirst).isCloseTo(steps / 2, within(80));
  }
}
