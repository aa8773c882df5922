package org.dunlin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The whole command {@code ./dunlin sweep STUDY}, once, from launch to exit. */
record Sweep(String study, int threads) implements Workload {
  @Override
  public double seconds(boolean quick) throws Unavailable, IOException, InterruptedException {
    Machine.requireCores(threads);
    Path out = Files.createTempDirectory(Machine.scratch(""), study);
    Machine.run(dunlin("--version")); // Any build happens here, outside the timing.
    long start = System.nanoTime();
    Machine.run(dunlin("sweep", study, "--threads", "" + threads, "--out", out.toString()));
    return (System.nanoTime() - start) / 1e9;
  }

  private static ProcessBuilder dunlin(String... arguments) {
    ProcessBuilder launcher = new ProcessBuilder(Machine.root().resolve("dunlin").toString());
    launcher.command().addAll(List.of(arguments));
    return launcher;
  }
}
