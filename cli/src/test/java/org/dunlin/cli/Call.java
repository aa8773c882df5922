package org.dunlin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One call of the command line, and what came of it. */
record Call(int status, String out, String err) {
  /** Calls it in this process. Text is split at spaces, and a path stays whole. */
  static Call dunlin(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = arguments(words).toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Call(status, out.toString(), err.toString());
  }

  /** Calls the packaged program in a process of its own, which starts in {@code folder}. */
  static Call process(Path folder, Path javaHome, List<String> flags, Object... words)
      throws IOException, InterruptedException {
    return java(folder, javaHome, flags, arguments("-jar", built("dunlin.jar")), arguments(words));
  }

  /** Makes many calls in one process, so that Java starts and warms up only once. */
  static Call batch(Path folder, Path javaHome, List<String> flags, List<String> commands)
      throws IOException, InterruptedException {
    String classPath = built("dunlin.jar") + File.pathSeparator + built("test-classes");
    List<String> program =
        List.of("--add-modules", "jdk.incubator.vector", "-cp", classPath, Batch.class.getName());
    return java(folder, javaHome, flags, program, commands);
  }

  static Path built(String name) {
    return Path.of(System.getProperty("dunlin.root"), "cli/target", name);
  }

  private static Call java(
      Path folder, Path javaHome, List<String> flags, List<String> program, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(javaHome.resolve("bin/java").toString()));
    Stream.of(flags, program, arguments).forEach(command::addAll);
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    int status = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Call(status, Files.readString(out), Files.readString(err));
  }

  /** The content of each file in a folder whose name has this ending. */
  static Map<String, String> files(Path folder, String ending) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.list(folder)) {
      for (Path file : paths.filter(path -> path.toString().endsWith(ending)).toList()) {
        files.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    return files;
  }

  /** Standard output, of a call that must have succeeded. */
  String output() {
    assertThat(status).as(err).isZero();
    return out;
  }

  static List<String> arguments(Object... words) {
    return Arrays.stream(words)
        .flatMap(
            w -> w instanceof String text ? Stream.of(text.split(" ")) : Stream.of(w.toString()))
        .toList();
  }
}
