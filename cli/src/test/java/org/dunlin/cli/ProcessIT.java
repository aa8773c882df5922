package org.dunlin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: its working directory, its heap and its exit status. */
class ProcessIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"));

  @Test
  void eachRunGetsAFreshFolderUnderResultsAndBadInputGetsNone(@TempDir Path folder)
      throws IOException, InterruptedException {
    Call refused =
        Call.process(folder, JAVA, List.of(), "run abm-small --set boid.count=2000000000");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).hasLineCount(1).containsPattern("\\d [GM]B");
    assertThat(folder.resolve("results")).doesNotExist();

    for (String name : List.of("abm-small-1", "abm-small-2")) {
      assertThat(Call.process(folder, JAVA, List.of(), "run abm-small").output()).contains(name);
      assertThat(folder.resolve("results/" + name + "/final.csv")).content().hasLineCount(201);
    }
  }

  @Test
  void aStudyRunsInAHeapThatCouldNotHoldItsTrialsSeries(@TempDir Path folder)
      throws IOException, InterruptedException {
    // 3,000 trials of 501 steps and 4 metrics come to 48 MB of doubles.
    Files.writeString(
        folder.resolve("s.toml"),
        """
        scenario = "abm-small"
        trials = 3000
        set = { steps = 500, boid.count = 1, metrics = ["alive", "speed", "flock_speed", "turn"] }
        outcomes.speed = { mean = "speed" }
        """);
    Call.process(
            folder, JAVA, List.of("-Xmx24m"), "sweep s.toml --threads 2 --kernel scalar --out out")
        .output();
    assertThat(folder.resolve("out/runs.csv")).content().hasLineCount(3001);
  }

  @Test
  void aHundredThousandTrialsAndTheirReportNeedNoMoreThan256Megabytes(@TempDir Path folder)
      throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("s.toml"),
        """
        scenario = "abm-small"
        trials = 25000
        set = { steps = 5, boid.count = 5 }
        vary.cohesion.weight = [0.01, 0.02, 0.03, 0.04]
        outcomes.order = { last = "polarization" }
        """);
    Call.process(folder, JAVA, List.of("-Xmx256m"), "sweep s.toml --out out").output();
    assertThat(folder.resolve("out/runs.csv")).content().hasLineCount(100_001);
    assertThat(Files.size(folder.resolve("out/report.html"))).isBetween(1L, 5_000_000L);
  }

  @Test
  void tracksThatOutgrowTheHeapAreRefusedAtTheLineWhereTheyDo(@TempDir Path folder)
      throws IOException, InterruptedException {
    List<String> rows =
        IntStream.range(0, 500_000).mapToObj(t -> t == 0 ? "t,x,y" : t + ",1,2").toList();
    Files.write(folder.resolve("long.csv"), rows);
    Call refused = Call.process(folder, JAVA, List.of("-Xmx32m"), "measure long.csv");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).containsPattern("long.csv:\\d+: .* heap of 32 MB");
    assertThat(folder.resolve("results")).doesNotExist();
  }

  @Test
  void withoutTheOptimizingCompilerTheScalarKernelRunsAndTheSummarySaysWhy(@TempDir Path folder)
      throws IOException, InterruptedException {
    List<String> flags = List.of("-XX:TieredStopAtLevel=1");
    assertThat(Call.process(folder, JAVA, flags, "run abm-small --kernel vector").output())
        .containsPattern("Kernel: scalar \\(.+\\)");
  }
}
