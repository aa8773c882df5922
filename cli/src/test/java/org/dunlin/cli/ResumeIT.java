package org.dunlin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cuts the real process short, and compares what resume leaves with an undisturbed job. */
class ResumeIT {
  /** Each lasts some seconds, and so has several checkpoints. */
  private static final String RUN =
      "run lang --steps 24000 --every 40 --record csv --set boid.count=300 --set"
          + " metrics=['alive','radius','turn','splits'] --kernel scalar";

  private static final String SWEEP =
      "sweep nguyen-weights --trials 4 --every 10 --kernel scalar --threads 1";

  @TempDir static Path undisturbed;
  @TempDir Path folder;

  @BeforeAll
  static void runWithoutInterruption() {
    Call.dunlin(RUN, "--out", undisturbed.resolve("run")).output();
    Call.dunlin(SWEEP, "--out", undisturbed.resolve("sweep")).output();
  }

  private static void assertResumesAsIfUndisturbed(Path out, String kind) throws IOException {
    assertThat(Folders.contents(out, ".csv")).isEmpty();
    Call.dunlin("resume", out).output();
    assertThat(Folders.contents(out, ".csv"))
        .isEqualTo(Folders.contents(undisturbed.resolve(kind), ".csv"));
    assertThat(out.resolve("report.html")).isNotEmptyFile();
    assertThat(out.resolve("unfinished")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"run, tracks.csv, tracks.csv.part", "sweep, series.csv, checkpoint"})
  void aJobKilledAgainAndAgainWithItsLastRecordCutShortEndsWithTheSameBytes(
      String kind, String growing, String cut) throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Path unfinished = out.resolve("unfinished");
    try (Running job = Running.dunlin(folder, kind.equals("run") ? RUN : SWEEP, "--out", out)) {
      job.until(out.resolve("about.toml"), 1).kill();
    }
    long whole = Files.size(undisturbed.resolve(kind).resolve(growing));
    for (long length : List.of(whole / 4, whole / 2)) {
      try (Running job = Running.dunlin(folder, "resume --threads 1", out)) {
        job.until(unfinished.resolve("checkpoint"), 1);
        assertThat(job.until(unfinished.resolve(growing + ".part"), length).kill().status())
            .isEqualTo(137);
      }
      if (Files.exists(unfinished.resolve(cut))) {
        Folders.cutShort(unfinished.resolve(cut), 3);
      }
    }
    assertResumesAsIfUndisturbed(Files.move(out, folder.resolve("moved")), kind);
  }

  @Test
  void theRunThatIsKilledHasDeaths() throws IOException {
    assertThat(Files.readAllLines(undisturbed.resolve("run/final.csv"))).hasSizeLessThan(300);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "sweep"})
  void aSecondProcessIsRefusedAndCtrlCPrintsTheCommandThatResumes(String kind)
      throws IOException, InterruptedException {
    Path out = folder.resolve("it's out");
    try (Running job = Running.dunlin(folder, kind.equals("run") ? RUN : SWEEP, "--out", out)) {
      job.until(out.resolve("unfinished/checkpoint"), 1);
      Call second = Call.dunlin("resume", out);
      Call stopped = job.interrupt();

      assertThat(second.status()).isEqualTo(2);
      assertThat(second.err()).contains("another Dunlin is at work").hasLineCount(1);
      assertThat(stopped.status()).isEqualTo(143);
      assertThat(stopped.err()).endsWith("dunlin resume '" + folder + "/it'\\''s out'\n");
    }
    assertResumesAsIfUndisturbed(out, kind);
  }

  @ParameterizedTest
  @CsvSource({"run, 4000", "sweep, 100"})
  void aFullDiskEndsTheJobWithOneLineAndItGoesOnOnceThereIsRoom(String kind, int kilobytes)
      throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    try (Running job =
        Running.withRoomFor(kilobytes, folder, kind.equals("run") ? RUN : SWEEP, "--out", out)) {
      Call full = job.end();
      assertThat(full.status()).isEqualTo(1);
      assertThat(full.err().lines().filter(line -> !line.matches("\\d+ of \\d+ .*")))
          .singleElement()
          .asString()
          .contains("could not be written", "is kept", "dunlin resume " + out);
    }
    assertResumesAsIfUndisturbed(out, kind);
  }
}
