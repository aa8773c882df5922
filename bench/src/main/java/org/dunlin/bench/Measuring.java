package org.dunlin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A whole {@code ./dunlin measure} with every metric, in a 1 GB heap, from launch to exit. The file
 * is a run's own: 400 boids, with every digit, and so about 97 bytes a row.
 */
record Measuring(int rows) implements Workload {
  private static final int BOIDS = 400;

  @Override
  public double seconds(boolean quick) throws Unavailable, IOException, InterruptedException {
    Machine.requireCores(2);
    Path run = Files.createTempDirectory(Machine.scratch(""), "tracks");
    String steps = "--steps=" + (rows / BOIDS - 1);
    Machine.run(Machine.dunlin("run", "abm-large", steps, "--record=csv", "--out=" + run));
    double[] seconds = new double[quick ? 1 : 3];
    for (int i = 0; i < seconds.length; i++) {
      Path out = Files.createTempDirectory(Machine.scratch(""), "measured");
      ProcessBuilder measure = Machine.dunlin("measure", run + "/tracks.csv", "--out=" + out);
      measure.environment().put("JAVA_OPTS", "-Xmx1g -XX:ActiveProcessorCount=2");
      long start = System.nanoTime();
      Machine.run(measure);
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    Machine.deleteFolder(run);
    Arrays.sort(seconds);
    return seconds[seconds.length / 2];
  }
}
