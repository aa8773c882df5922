package org.dunlin.bench;

import java.util.List;
import java.util.stream.Stream;
import org.dunlin.Kernel;
import org.dunlin.bench.Target.Finishes;
import org.dunlin.bench.Target.Pace;
import org.dunlin.bench.Target.Rate;
import org.dunlin.bench.Target.Time;
import org.dunlin.lab.Catalog;

/** Every comparison and its target. Workloads take 100 steps on one thread unless they say not. */
final class Comparisons {
  private static final Jmh LARGE = Jmh.of(FlockBenchmark.class);
  private static final Jmh MASON = Jmh.of(MasonBenchmark.class);
  private static final Jmh SYNCHRONOUS = LARGE.with("update", "synchronous");
  private static final Jmh BIG = SYNCHRONOUS.with("boids", 100_000);
  private static final Ceiling CEILING = new Ceiling(100_000, 100);

  private static final int STARLING_STEPS = 300;
  private static final int FRAMES = 300;

  private static final List<Comparison> ENGINE =
      List.of(
          new Comparison("large", "abm-large / MASON", LARGE, MASON, new Rate(8)),
          new Comparison(
              "small",
              "abm-small / MASON",
              LARGE.with("scenario", "abm-small"),
              MASON.with("scenario", "abm-small"),
              new Rate(5)),
          new Comparison("ceiling", "Big / native ceiling", BIG, CEILING, new Rate(0.6)),
          new Comparison(
              "threads", "Big, two threads / one", BIG.with("threads", 2), BIG, new Rate(1.7)),
          new Comparison("avx2", "Big, AVX2 / AVX-512", BIG.on(Jvm.AVX2), BIG, new Rate(0.5)),
          new Comparison(
              "kernels",
              "Big, vector / scalar",
              BIG,
              BIG.with("kernel", Kernel.SCALAR).repeated(1, 3),
              new Rate(3)),
          new Comparison(
              "java17",
              "abm-large, synchronous, scalar, Java 17 / MASON",
              SYNCHRONOUS.with("kernel", Kernel.SCALAR).on(Jvm.PLAIN_17),
              MASON.with("update", "synchronous").on(Jvm.PLAIN_17),
              new Rate(2.5)),
          new Comparison(
              "million",
              "1,000,000 in 512 MB / Big, for each boid",
              BIG.with("boids", 1_000_000).on(Jvm.HEAP_512_MB).repeated(1, 3),
              BIG,
              new Time(1.3, 10)),
          new Comparison(
              "ten-million",
              "10,000,000 in 4 GB, 10 steps",
              BIG.with("boids", 10_000_000).with("steps", 10).on(Jvm.HEAP_4_GB).repeated(0, 1),
              null,
              new Finishes()),
          new Comparison(
              "sweep",
              "sweep nguyen-weights, two threads / native ceiling",
              new Sweep("nguyen-weights", 2),
              CEILING,
              new Time(80, 1)),
          new Comparison(
              "frames",
              "Big, two threads, frames to a client on loopback",
              new LiveFrames(100_000, FRAMES, 2),
              null,
              new Pace(30, FRAMES, "frames")));

  /** The name that selects all of {@link #SCENARIOS}. */
  static final String SCENARIOS_NAME = "scenarios";

  static final List<Comparison> SCENARIOS =
      Stream.concat(Stream.of(starlings()), builtInScenarios().stream().map(Comparisons::tenfold))
          .toList();

  static final List<Comparison> ALL = Stream.concat(ENGINE.stream(), SCENARIOS.stream()).toList();

  private Comparisons() {}

  static List<String> builtInScenarios() {
    return Catalog.names().stream().filter(name -> !Catalog.isStudy(Catalog.find(name))).toList();
  }

  private static Comparison starlings() {
    Jmh flight = Jmh.of(FlockBenchmark.class).with("scenario", "starlings");
    return new Comparison(
        "starlings",
        "starlings, two threads, " + STARLING_STEPS + " steps",
        flight.with("threads", 2).with("steps", STARLING_STEPS).repeated(1, 3),
        null,
        new Pace(60, STARLING_STEPS));
  }

  /**
   * The small flock warms up for more iterations, since a cold baseline would flatter the ratio.
   */
  private static Comparison tenfold(String scenario) {
    Jmh brief =
        Jmh.of(FlockBenchmark.class).with("scenario", scenario).with("steps", 50).lasting(400);
    return new Comparison(
        "tenfold-" + scenario,
        scenario + ", 20,000 / 2,000, for each boid",
        brief.with("boids", 20_000).repeated(3, 3),
        brief.with("boids", 2_000).repeated(4, 3),
        new Time(2, 10));
  }
}
