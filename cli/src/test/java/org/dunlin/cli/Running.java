package org.dunlin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The packaged program in a process of its own, to be watched and cut short. */
final class Running implements AutoCloseable {
  private final Process process;
  private final Path err;

  private Running(Path folder, List<String> command) throws IOException {
    err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    process =
        builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(err.toFile()).start();
  }

  static Running dunlin(Path folder, Object... words) throws IOException {
    return new Running(folder, command(List.of(), words));
  }

  /** As on a disk that is full once a file has that many kilobytes. */
  static Running withRoomFor(int kilobytes, Path folder, Object... words) throws IOException {
    String limited = "ulimit -f " + kilobytes + " && exec \"$@\"";
    return new Running(folder, command(List.of("bash", "-c", limited, "bash"), words));
  }

  private static List<String> command(List<String> wrapper, Object... words) {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin/java").toString());
    command.addAll(Call.arguments("-jar", Call.built("dunlin.jar")));
    command.addAll(Call.arguments(words));
    return command;
  }

  /** Waits until a file has at least that many bytes. */
  Running until(Path file, long bytes) throws IOException, InterruptedException {
    while (!file.toFile().exists() || file.toFile().length() < bytes) {
      if (process.waitFor(2, TimeUnit.MILLISECONDS)) {
        throw new AssertionError("it ended before " + file + " had grown: " + end().err());
      }
    }
    return this;
  }

  /** Sends SIGKILL. */
  Call kill() throws IOException, InterruptedException {
    process.destroyForcibly();
    return end();
  }

  /** Sends SIGTERM, which Java treats as Ctrl-C, and which no parent process can have masked. */
  Call interrupt() throws IOException, InterruptedException {
    process.destroy();
    return end();
  }

  Call end() throws IOException, InterruptedException {
    return new Call(process.waitFor(), "", Files.readString(err));
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
