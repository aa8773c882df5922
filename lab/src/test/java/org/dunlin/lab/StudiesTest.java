package org.dunlin.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dunlin.Scenario;
import org.dunlin.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudiesTest {
  @TempDir Path folder;

  @Test
  void theFindingsAreTheRowsOfTheSummary() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("s.toml"),
            """
            scenario = "abm-small"
            vary.boid.motion.speed = [1, 2.5]
            outcomes.pace = { last = "speed" }
            """);
    List<Finding> findings =
        Studies.load(study).set("steps", 3).trials(4).threads(1).run(folder.resolve("out"));

    assertThat(findings).hasSize(2);
    Finding second = findings.get(1);
    assertThat(second.settings()).isEqualTo(Map.of("boid.motion.speed", 2.5));
    assertThat(second.count()).isEqualTo(4);
    assertThat(new double[] {second.mean(), second.ciLow(), second.median()})
        .containsExactly(new double[] {2.5, 2.5, 2.5}, within(1e-9));
    assertThat(folder.resolve("out/summary.csv")).content().contains("2,2.5,pace,4,");
    assertThatThrownBy(() -> Studies.load(study).run(folder.resolve("out")))
        .hasMessageContaining("not empty");
  }

  @Test
  void aStartFileIsNeverPassedOverInSilence() throws IOException {
    Path start = Files.writeString(folder.resolve("two.csv"), "x,y,vx,vy\n1,2,0,0\n3,4,0,0\n");
    Scenario scenario = Scenarios.load("abm-small").with("start", start.toString());
    assertThatThrownBy(() -> Simulation.start(scenario, 1))
        .hasMessageContaining("Scenarios.agents");
    try (Simulation flock =
        Simulation.builder(scenario).agents(Scenarios.agents(scenario)).start()) {
      assertThat(flock.count()).isEqualTo(2);
    }
  }
}
