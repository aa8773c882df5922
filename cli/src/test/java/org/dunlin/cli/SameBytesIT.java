package org.dunlin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Flocks are chaotic, so after these many steps a difference in any last bit shows in the files.
 */
class SameBytesIT {
  private static final boolean X86 =
      List.of("amd64", "x86_64").contains(System.getProperty("os.arch"));

  /** Every update order under every search, in 2D and 3D, with and without a periodic edge. */
  private static final String STUDY =
      """
      scenario = "nguyen"
      trials = 2
      every = 5
      [set]
      steps = 20
      boid.count = 61
      metrics = ["speed", "flock_speed", "radius", "dispersion", "turn", "polarization"]
      [vary]
      update = ["synchronous", "in-order", "shuffled"]
      search = ["grid", "kd-tree", "all-pairs"]
      world.size = [[500, 300], [300, 250, 210]]
      world.edges = ["periodic", "teleport"]
      [outcomes]
      turn = { mean = "turn" }
      spread = { sd = "radius" }
      """;

  private record Way(Path java, List<String> flags, String kernel, int threads) {}

  /** On each Java present: both kernels, two vector widths, and one, two and seven threads. */
  private static List<Way> ways() {
    List<String> turkish = List.of("-Duser.language=tr", "-Duser.country=TR");
    List<Way> ways = new ArrayList<>();
    for (Path java :
        Stream.of(System.getProperty("dunlin.javas").split(File.pathSeparator))
            .map(Path::of)
            .toList()) {
      ways.add(new Way(java, List.of(), "scalar", ways.isEmpty() ? 1 : 7));
      ways.add(new Way(java, turkish, "vector", 2));
      ways.add(new Way(java, X86 ? List.of("-XX:UseAVX=2") : List.of(), "vector", 7));
    }
    return ways;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sweep study.toml",
        "run nguyen --steps 150",
        "run abm-large --steps 20 --set update=synchronous"
            + " --set boid.count=20000 --set world.size=[1060,1060]"
      })
  void threadsKernelsVectorWidthsAndJavasGiveTheSameBytes(String command, @TempDir Path folder)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("study.toml"), STUDY);
    Map<String, String> first = Map.of();
    for (Way way : ways()) {
      Path out = Files.createTempDirectory(folder, "out");
      String options = "--kernel " + way.kernel() + " --threads " + way.threads();
      Call call = Call.process(folder, way.java(), way.flags(), command, options, "--out", out);
      assertThat(call.output()).as("%s", way).contains("Kernel: " + way.kernel());
      assertThat(call.err().lines())
          .as("only progress")
          .allMatch(line -> line.matches("\\d+ of \\d+ .*"));

      Map<String, String> files = Call.files(out, ".csv");
      first = first.isEmpty() ? files : first;
      assertThat(files.keySet()).hasSizeGreaterThan(1).isEqualTo(first.keySet());
      for (Map.Entry<String, String> file : first.entrySet()) {
        boolean same = file.getValue().equals(files.get(file.getKey()));
        assertThat(same).as("%s is the same under %s", file.getKey(), way).isTrue();
      }
    }
  }
}
