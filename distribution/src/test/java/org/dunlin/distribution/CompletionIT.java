package org.dunlin.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Presses Tab in real shells. The timeout only turns a hang into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CompletionIT {
  /** Starts the shell $1 on a terminal of zsh's making, and types the other arguments as lines. */
  private static final String TYPIST =
      """
      zmodload zsh/zpty
      zpty user "$1"
      shift
      for line; do
        zpty -w user "$line"
        zpty -r user screen '*<done>*' || exit 1
      done
      zpty -d user
      """;

  /** What is typed before Tab, and the arguments that the program then gets. */
  private static final Map<String, String> COMPLETED =
      Map.of(
          "swe", "sweep",
          "run starl", "run,starlings",
          "view --seed 3 vics", "view,--seed,3,vicsek",
          "sweep nguyen-we", "sweep,nguyen-weights",
          "sweep starl", "sweep,starl",
          "sweep --tri", "sweep,--trials",
          "run --kernel sc", "run,--kernel,scalar",
          "run --record x", "run,--record,xyz",
          "run my", "run,my flock.toml",
          "run --start bi", "run,--start,birds.csv");

  @ParameterizedTest
  @ValueSource(strings = {"bash --norc", "zsh -f"})
  void tabCompletesCommandsOptionsBuiltInNamesAndFiles(String program, @TempDir Path home)
      throws Exception {
    Shell shell = new Shell(home);
    assumeTrue(shell.run("sh", "-c", "command -v zsh").status() == 0, "zsh is not installed");
    shell.environment.putAll(Map.of("HOME", home.toString(), "TERM", "xterm"));
    Path work = Files.createDirectory(home.resolve("work"));
    Files.createFile(work.resolve("birds.csv"));
    Files.createFile(work.resolve("my flock.toml"));
    Path script = shell.unzip().resolve("completion/dunlin.sh");
    List<Object> words = new ArrayList<>(List.of("zsh", "-fc", TYPIST, "typist", program));
    words.add("dunlin() { (IFS=,; echo \"$*\" >>~/got); printf '<%s>\\n' done; }; dunlin");
    // Where its folders are open to others, as on shared build machines, zsh would stop to ask.
    words.add("[ -z \"$ZSH_VERSION\" ] || { autoload -U compinit; compinit -u; }; dunlin");
    words.add("cd work; source '" + script + "'; rm ~/got; dunlin ready");
    COMPLETED.keySet().forEach(typed -> words.add("dunlin " + typed + "\t"));

    shell.run(words.toArray()).output();

    assertThat(Files.readAllLines(home.resolve("got")).stream().skip(1))
        .containsExactlyElementsOf(COMPLETED.values());
  }
}
