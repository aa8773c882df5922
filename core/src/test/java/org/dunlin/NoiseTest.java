package org.dunlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dunlin.Scenes.table;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The random parts of motion, against their distributions, within four standard errors. */
class NoiseTest {
  private static final int COUNT = 20_000;

  /** Many boids after one step from the origin at velocity 2 along x. */
  private static List<Agent> moved(int dimensions, Object... motion) {
    Scenario scenario =
        Scenes.boids(Scenes.sides(dimensions, 10), "open", 0).with("boid.motion", table(motion));
    return Scenes.after(
        1, scenario, Kernel.SCALAR, Collections.nCopies(COUNT, Scenes.boid(0, 0, 2, 0)));
  }

  private static void assertMean(
      List<Agent> agents, ToDoubleFunction<Agent> value, double expected) {
    double mean = agents.stream().mapToDouble(value).average().orElseThrow();
    double variance =
        agents.stream()
            .mapToDouble(value)
            .map(v -> (v - mean) * (v - mean))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(expected, within(4 * Math.sqrt(variance / COUNT) + 1e-12));
  }

  private static double angle(Agent agent) {
    return Math.acos(agent.velocity().x() / agent.velocity().length());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void uniformNoiseTiltsByUpToHalfItsSizeToEverySide(int dimensions) {
    List<Agent> agents = moved(dimensions, "noise", 2, "steering", "heading");
    assertThat(agents.stream().mapToDouble(NoiseTest::angle).max().orElseThrow())
        .isBetween(0.999, 1.0);
    assertMean(agents, NoiseTest::angle, 0.5);
    assertMean(agents, agent -> agent.velocity().length(), 2);
    assertMean(agents, agent -> agent.velocity().y(), 0);
    assertMean(agents, agent -> agent.velocity().z(), 0);
    // The mean of 4 sin² over ±1 is 2 − sin 2, shared between the sideways axes.
    assertMean(
        agents, agent -> Math.pow(agent.velocity().y(), 2), (2 - Math.sin(2)) / (dimensions - 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void normalNoiseHasItsStandardDeviation(int dimensions) {
    List<Agent> agents = moved(dimensions, "noise", 0.05, "noise_distribution", "normal");
    assertMean(agents, agent -> Math.pow(angle(agent), 2), 0.05 * 0.05);
    assertMean(agents, NoiseTest::angle, 0.05 * Math.sqrt(2 / Math.PI));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void randomWalkTakesItsShareOfTheMoveAndLeavesVelocityAlone(int dimensions) {
    List<Agent> agents = moved(dimensions, "brownian", 0.25, "brownian_sd", 8);
    assertMean(agents, agent -> agent.position().x(), 1.5);
    assertMean(agents, agent -> Math.pow(agent.position().get(dimensions - 1), 2), 4);
    assertThat(agents).allMatch(agent -> agent.velocity().equals(Vec.of(2, 0)));
  }

  @Test
  void longJumpsAreDrawnAgainAndNotCutShort() {
    List<Agent> agents = moved(2, "brownian", 1, "brownian_limit", 1);
    assertThat(agents).allMatch(agent -> agent.position().length() <= 1);
    // In the plane, P(length ≤ r) = 1 − exp(−r²/2).
    assertMean(
        agents,
        agent -> agent.position().length() <= 0.5 ? 1 : 0,
        Math.expm1(-0.125) / Math.expm1(-0.5));
  }
}
