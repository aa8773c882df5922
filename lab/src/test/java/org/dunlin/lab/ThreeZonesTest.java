package org.dunlin.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dunlin.Scenario;
import org.dunlin.Simulation;
import org.dunlin.lab.statistics.Estimate;
import org.dunlin.lab.statistics.Moments;
import org.junit.jupiter.api.Test;

/** Kristensen's three checks. Each rule alone is set against boids that ignore one another. */
class ThreeZonesTest {
  private static final int TRIALS = 10;

  /** In the full world hardly anyone is within the radius of repulsion. */
  private static final Scenario CROWDED =
      Scenarios.load("kristensen").with("world.size", List.of(500, 250));

  @Test
  void repulsionAloneSpreadsTheBoids() {
    assertThat(atTheEnd("separation", "nearest").low())
        .isGreaterThan(atTheEnd("inertia", "nearest").high());
  }

  @Test
  void alignmentAloneOrdersThem() {
    assertThat(atTheEnd("alignment", "polarization").low()).isGreaterThan(0.5);
    assertThat(atTheEnd("inertia", "polarization").high()).isLessThan(0.2);
  }

  @Test
  void attractionAloneGathersThem() {
    assertThat(atTheEnd("cohesion", "nearest").high())
        .isLessThan(atTheEnd("inertia", "nearest").low());
  }

  private static Estimate atTheEnd(String onlyRule, String metric) {
    Scenario scenario = CROWDED;
    for (String rule : List.of("separation", "alignment", "cohesion", "inertia")) {
      scenario = scenario.with(rule + ".weight", rule.equals(onlyRule) ? 1 : 0);
    }
    Moments values = new Moments();
    for (int seed = 1; seed <= TRIALS; seed++) {
      try (Simulation flock = Simulation.start(scenario, seed)) {
        flock.advance(scenario.steps());
        values.add(flock.measure(scenario.metric(metric)));
      }
    }
    return Estimate.of(values);
  }
}
