package org.dunlin.bench;

import java.util.List;
import org.dunlin.Kernel;
import org.dunlin.KernelChoice;
import org.dunlin.Scenario;
import org.dunlin.Simulation;
import org.dunlin.lab.Scenarios;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Times the first steps of a scenario. Steps grow dearer as a flock clumps, so each run is new. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class FlockBenchmark {
  /** The density of abm-large is 400 boids in a square of this side. */
  private static final double SIDE_FOR_400 = 150;

  @Param("abm-large")
  public String scenario;

  @Param("shuffled")
  public String update;

  @Param("auto")
  public String search;

  /** So many boids at the density of abm-large, or 0 for the scenario's own flock and world. */
  @Param("0")
  public int boids;

  @Param("100")
  public int steps;

  @Param("1")
  public int threads;

  @Param("VECTOR")
  public Kernel kernel;

  private Scenario model;
  private Simulation flock;

  /** Loads the scenario once, as a study does, and refuses to time a kernel under a wrong name. */
  @Setup(Level.Trial)
  public void load() {
    model = Scenarios.load(scenario).with("update", update).with("search", search);
    if (boids > 0) {
      double side = SIDE_FOR_400 * Math.sqrt(boids / 400.0);
      model = model.with("boid.count", boids).with("world.size", List.of(side, side));
    }
    KernelChoice choice = kernel.choose(model, model.agentCount(), 1);
    if (kernel != Kernel.AUTO && choice.kernel() != kernel) {
      throw new IllegalStateException("no vector kernel: " + choice.reason());
    }
  }

  /** Places the flock, outside the timing. */
  @Setup(Level.Invocation)
  public void start() {
    flock = Simulation.builder(model).seed(1).threads(threads).kernel(kernel).start();
  }

  /** The part that is timed. */
  @Benchmark
  public void advance() {
    flock.advance(steps);
  }

  /** Frees the threads, and the memory before the next flock needs it. */
  @TearDown(Level.Invocation)
  @SuppressWarnings("NullAway")
  public void close() {
    flock.close();
    flock = null;
  }
}
