package org.dunlin.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A user's shell in a folder outside the checkout, with nothing set that Dunlin or Java reads. */
final class Shell {
  static final Path CHECKOUT = Path.of(System.getProperty("dunlin.root"));
  static final String VERSION = System.getProperty("dunlin.version");
  static final Path JAVA = Path.of(System.getProperty("java.home"));

  final Map<String, String> environment = new HashMap<>();
  private final Path folder;

  record Result(int status, String out, String err) {
    /** Standard output, of a command that must have succeeded. */
    String output() {
      assertThat(status).as("%s%s", out, err).isZero();
      return out;
    }
  }

  Shell(Path folder) {
    this.folder = folder;
  }

  /** Unpacks the zip as a user does, and returns the one folder that it holds. */
  Path unzip() throws IOException, InterruptedException {
    Path zip = CHECKOUT.resolve("target/dunlin-" + VERSION + ".zip");
    run("unzip", "-q", zip, "-d", "my programs").output();
    return folder.resolve("my programs/dunlin-" + VERSION);
  }

  ProcessBuilder command(Object... words) {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(words).map(Object::toString).toList());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(DUNLIN|SPARK)_.*|.*JAVA_.*OPT.*"));
    builder.environment().putAll(environment);
    return builder.directory(folder.toFile());
  }

  Result run(Object... words) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, ".out", "");
    Path err = Files.createTempFile(folder, ".err", "");
    Process process =
        command(words).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      return new Result(process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
