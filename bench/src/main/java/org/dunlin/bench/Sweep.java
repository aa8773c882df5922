package org.dunlin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The whole command {@code ./dunlin sweep STUDY}, once, from launch to exit. */
record Sweep(String study, int threads) implements Workload {
  @Override
  public double seconds(boolean quick) throws Unavailable, IOException, InterruptedException {
    Machine.requireCores(threads);
    Path out = Files.createTempDirectory(Machine.scratch(""), study);
    Machine.run(Machine.dunlin("--version")); // Any build happens here, outside the timing.
    long start = System.nanoTime();
    Machine.run(Machine.dunlin("sweep", study, "--threads", "" + threads, "--out", out.toString()));
    return (System.nanoTime() - start) / 1e9;
  }
}
