package org.dunlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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

  @ParameterizedTest
  @EnumSource(Trio.class)
  void totalForceIsLimitedOutrightOrByTheTurningRadius(Trio trio) {
    assertClose(trio.force(pulled(trio, "max_force", 1)), trio.vec(0.6, 0.8));
    assertClose(trio.force(pulled(trio, "max_speed", 10, "turning_radius", 40)), trio.vec(1.5, 2));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void speedStaysBetweenItsLimits(Trio trio) {
    double root = Math.sqrt(2);
    assertClose(trio.moved(pulled(trio, "max_speed", root)).velocity(), trio.vec(1, 1));
    assertClose(trio.moved(pulled(trio, "min_speed", 5 * root)).velocity(), trio.vec(5, 5));
    assertClose(
        trio.moved(pulled(trio, "min_speed", 1, "max_speed", 2 * root)).velocity(), trio.vec(2, 2));
    assertClose(
        trio.moved(pulled(trio, "min_speed", 1, "max_speed", 9)).velocity(), trio.vec(4, 4));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void steeringByHeadingForgetsTheOldVelocityUnlessThereIsNoNewOne(Trio trio) {
    Scenario scenario = pulled(trio, "steering", "heading");
    assertClose(trio.moved(scenario).velocity(), trio.vec(0.6, 0.8));
    assertClose(trio.moved(scenario.with("boid.motion.speed", 10)).velocity(), trio.vec(6, 8));
    assertClose(trio.moved(scenario.with("cohesion.radius", 1)).velocity(), trio.vec(1, 0));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void turningIsLimitedForEachUnitOfTime(Trio trio) {
    Scenario scenario = pulled(trio, "steering", "heading", "speed", 2, "max_turn", 60);
    assertClose(trio.moved(scenario).velocity(), trio.vec(1.2, 1.6));
    assertClose(trio.moved(scenario.with("dt", 0.5)).velocity(), trio.vec(Math.sqrt(3), 1));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void anAgentThatWantsToReverseTurnsToSomeSide(Trio trio) {
    Scenario scenario =
        trio.scenario("inertia", table("weight", -1))
            .with("boid.motion", table("steering", "heading", "max_turn", 60));
    Vec velocity = trio.moved(scenario).velocity();
    assertThat(velocity.length()).isCloseTo(1, within(1e-12));
    assertThat(velocity.get(trio == Trio.FLAT ? 0 : 2)).isCloseTo(0.5, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void forcesAfterTheLimitsMayExceedThem(Trio trio) {
    Scenario scenario =
        pulled(trio, "max_speed", Math.sqrt(2))
            .with("boid.inertia", table("weight", 7, "after_limits", true));
    assertClose(trio.moved(scenario).velocity(), trio.vec(8, 1));
    assertClose(trio.moved(scenario).position(), trio.place(8, 1));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void stillSpeciesStaysAtRestWhateverPullsIt(Trio trio) {
    assertThat(trio.moved(pulled(trio, "still", true)))
        .isEqualTo(new Agent("boid", trio.place(0, 0), Vec.ZERO));
  }

  @Test
  void motionThatContradictsItselfIsBadInput() {
    for (Object[] motion :
        List.of(
            new Object[] {"speed", 1, "max_speed", 2},
            new Object[] {"min_speed", 3, "max_speed", 2},
            new Object[] {"turning_radius", 3},
            new Object[] {"speed", 1, "turning_radius", 3, "max_force", 1},
            new Object[] {"brownian_sd", 9, "brownian_limit", 1})) {
      assertThatThrownBy(() -> pulled(Trio.FLAT, motion)).isInstanceOf(BadInputException.class);
    }
  }
}
