package org.dunlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dunlin.Scenes.assertClose;
import static org.dunlin.Scenes.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule on a small case worked out by arithmetic, in 2D and in 3D. */
class RulesTest {
  private static Vec force(Trio trio, String kind, Object... keys) {
    return trio.force(trio.scenario(kind, table(keys)));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void cohesionPullsTowardTheMeanOffset(Trio trio) {
    assertClose(force(trio, "cohesion", "radius", 10), trio.vec(1.5, -3));
    assertClose(force(trio, "cohesion", "radius", 9), trio.vec(3, 4));
    assertClose(force(trio, "cohesion", "radius", 10, "combine", "sum"), trio.vec(3, -6));
    assertClose(force(trio, "cohesion", "radius", 9, "combine", "unit"), trio.vec(0.6, 0.8));
    assertClose(force(trio, "cohesion", "radius", 4), Vec.ZERO);
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void limitActsBeforeWeight(Trio trio) {
    assertClose(force(trio, "cohesion", "radius", 9, "limit", 0.5, "weight", 10), trio.vec(3, 4));
    assertClose(force(trio, "cohesion", "radius", 9, "limit", 6, "weight", 2), trio.vec(6, 8));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void alignmentMatchesTheMeanVelocity(Trio trio) {
    assertClose(force(trio, "alignment", "radius", 10), trio.vec(-3, 3));
    assertClose(force(trio, "alignment", "radius", 10, "relative", false), trio.vec(-2, 3));
    assertClose(force(trio, "alignment", "radius", 4), Vec.ZERO);
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void separationPushesAwayByItsFalloff(Trio trio) {
    assertClose(force(trio, "separation", "radius", 10), trio.vec(-3, 6));
    assertClose(force(trio, "separation", "radius", 10, "falloff", "unit"), trio.vec(-0.6, 0.2));
    assertClose(
        force(trio, "separation", "radius", 10, "falloff", "unit", "softening", 8),
        trio.vec(-0.375, 0.5));
    assertClose(force(trio, "separation", "radius", 5, "crowd_radius", 10), trio.vec(-1.5, -2));
    assertClose(force(trio, "separation", "radius", 5, "crowd_radius", 1), trio.vec(-3, -4));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void avoidPushesAwayFromEachObstacleInReach(Trio trio) {
    Scenario scenario =
        trio.scenario("avoid", table("reach", 3))
            .with(
                "obstacles.fixed",
                List.of(
                    table("at", trio.at(3, 4), "radius", 2),
                    table("at", trio.at(-7, 0), "radius", 6),
                    table("at", trio.at(0, 0), "radius", 6),
                    table("at", trio.at(0, 10), "radius", 6.9)));
    assertClose(trio.force(scenario), trio.vec(0.4, -0.8));
  }

  @Property(tries = 50)
  void avoidAmongManyObstaclesAgreesWithLookingAtEach(
      @ForAll long seed, @ForAll boolean periodic, @ForAll boolean flat) {
    Scenario scenario =
        Scenes.boids(
                Scenes.sides(flat ? 2 : 3, 100),
                periodic ? "periodic" : "open",
                100,
                "avoid",
                table("reach", 4))
            .with(
                Map.of(
                    "obstacles.count", 300, "obstacles.radius", 3, "boid.start.velocity_range", 0));
    try (Simulation simulation = Simulation.start(scenario, seed)) {
      List<Agent> start = Scenes.agents(simulation);
      simulation.advance(1);
      for (int id = 0; id < start.size(); id++) {
        double[] push = new double[3];
        for (Obstacle obstacle : simulation.obstacles()) {
          Vec at = start.get(id).position();
          double[] away = new double[3];
          Arrays.setAll(
              away,
              axis ->
                  Math.IEEEremainder(
                      at.get(axis) - obstacle.center().get(axis), periodic ? 100 : 1e9));
          double distance = Vec.of(away[0], away[1], away[2]).length();
          Arrays.setAll(push, axis -> push[axis] + (distance <= 7 ? away[axis] / distance : 0));
        }
        assertClose(
            simulation.agent(id).orElseThrow().velocity(), Vec.of(push[0], push[1], push[2]));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void wanderIsUniformAlongEachAxis(int dimensions) {
    int count = 20_000;
    Scenario scenario =
        Scenes.boids(Scenes.sides(dimensions, 100), "open", count, "wander", table("range", 3))
            .with("boid.start.velocity_range", 0);
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.advance(1);
      double[] pushes = new double[dimensions * count];
      simulation.copyVelocities(pushes);
      // Uniform in ±3 has mean 0 and variance 3; the square has variance 7.2.
      assertThat(Arrays.stream(pushes).map(Math::abs).max().orElseThrow()).isBetween(2.99, 3.0);
      assertThat(Arrays.stream(pushes).average().orElseThrow())
          .isCloseTo(0, within(4 * Math.sqrt(3.0 / pushes.length)));
      assertThat(Arrays.stream(pushes).map(p -> p * p).average().orElseThrow())
          .isCloseTo(3, within(4 * Math.sqrt(7.2 / pushes.length)));
    }
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void steeperFalloffsFavorTheNearest(Trio trio) {
    assertClose(
        force(trio, "separation", "radius", 10, "falloff", "inverse"), trio.vec(-0.12, -0.06));
    assertClose(
        force(trio, "separation", "radius", 10, "falloff", "inverse-square"),
        trio.vec(-0.024, -0.022));
    assertClose(force(trio, "cohesion", "radius", 10, "falloff", "unit"), trio.vec(0.3, -0.1));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void alignmentCanCountHeadingsAlone(Trio trio) {
    assertClose(force(trio, "alignment", "radius", 10, "headings", true), trio.vec(-1.5, 0.5));
    assertClose(
        force(
            trio, "alignment", "radius", 10, "headings", true, "relative", false, "combine", "sum"),
        trio.vec(-1, 1));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void inertiaIsTheHeading(Trio trio) {
    Agent fast = new Agent("boid", Vec.ZERO, trio.vec(3, 4));
    assertClose(
        Scenes.afterOneStep(trio.scenario("inertia", table()), fast).get(0).velocity(),
        trio.vec(3.6, 4.8));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void centeringAimsForTheFutureCenter(Trio trio) {
    // 2 (1.5, −3) / 0.25 + 2 (−3, 3) / 0.5
    assertClose(force(trio, "centering", "radius", 10, "horizon", 0.5), trio.vec(0, -12));
    assertClose(force(trio, "centering", "radius", 4), Vec.ZERO);
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void spacingWeighsEachNeighborByHowFarItIntrudes(Trio trio) {
    // −8 × mean of 10 (0.6, 0.8) and 5 (0, −1); the lead adds −0.5 × 4 (−3, 3).
    assertClose(force(trio, "spacing", "radius", 15, "horizon", 0.5), trio.vec(-24, -12));
    assertClose(
        force(trio, "spacing", "radius", 15, "horizon", 0.5, "lead", 0.5), trio.vec(-18, -18));
  }
}
