package org.dunlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dunlin.Scenes.boid;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The metrics that look at pairs of agents. */
class GroupMetricsTest {
  private static final Scenario RULELESS = Scenes.boids(List.of(100, 100), "open", 0);
  private static final Scenario OPEN = RULELESS.with("group_distance", 5);
  private static final List<String> EDGES = List.of("periodic", "periodic", "teleport", "open");
  private static final Metric[] OF_PAIRS = {
    Metric.NEAREST,
    Metric.GROUPS,
    Metric.LARGEST_GROUP,
    Metric.SPLITS,
    Metric.MERGES,
    Metric.LOCAL_ORDER
  };
  private static final double UNDEFINED = Double.NaN;

  /** Expects nearest, groups, largest_group, splits, merges and local_order, in that order. */
  private static void assertMeasures(Simulation simulation, double... expected) {
    for (int i = 0; i < OF_PAIRS.length; i++) {
      assertThat(simulation.measure(OF_PAIRS[i]))
          .as("%s at step %d", OF_PAIRS[i], simulation.step())
          .isCloseTo(expected[i], within(expected[i] > 1 ? 1e-12 * expected[i] : 1e-12));
    }
  }

  @Test
  void chainOfLinksIsOneGroupAndLonersHaveNoLocalOrder() {
    Simulation flock =
        Scenes.start(
            OPEN, boid(0, 0, 2, 0), boid(3, 4, 0, 3), boid(6, 8, 0, 0), boid(6, 28, -1, 0));
    double order = (Math.sqrt(2) / 2 + Math.sqrt(2) / 3 + 1.0 / 2) / 3;
    assertMeasures(flock, (5 + 5 + 5 + 20) / 4.0, 2, 0.75, UNDEFINED, UNDEFINED, order);
  }

  @Test
  void agentsLinkAcrossPeriodicEdgesOnlyIn3dToo() {
    Scenario cube = OPEN.with("world.size", List.of(10, 10, 10));
    Agent[] pair = {
      new Agent("boid", Vec.of(0, 1, 1), Vec.of(0, 0, 1)),
      new Agent("boid", Vec.of(9, 9, 9), Vec.of(0, 0, -4))
    };
    Simulation periodic = Scenes.start(cube.with("world.edges", "periodic"), pair);
    assertMeasures(periodic, 3, 1, 1, UNDEFINED, UNDEFINED, 0);
    Simulation teleport = Scenes.start(cube.with("world.edges", "teleport"), pair);
    assertMeasures(teleport, Math.sqrt(81 + 64 + 64), 2, 0.5, UNDEFINED, UNDEFINED, UNDEFINED);
  }

  @Test
  void oneAgentIsOneGroupAndNobodyIsNone() {
    Simulation flock = Scenes.start(RULELESS, boid(1, 1, 1, 0));
    flock.advance(1);
    assertMeasures(flock, UNDEFINED, 1, 1, 0, 0, UNDEFINED);
    flock.remove(0);
    flock.advance(1);
    assertMeasures(flock, UNDEFINED, 0, UNDEFINED, 0, 0, UNDEFINED);
  }

  @Test
  void passingAgentsMergeAndSplitOnceWheneverTheyAreFirstMeasured() {
    // They are 20 - 2 × step apart, so within 5 from step 8 to step 12.
    for (int step = 1; step < 16; step++) {
      Simulation flock = Scenes.start(OPEN, boid(0, 0, 1, 0), boid(20, 0, -1, 0));
      flock.advance(step);
      assertThat(flock.measure(Metric.MERGES)).isEqualTo(step == 8 ? 1 : 0);
      assertThat(flock.measure(Metric.SPLITS)).isEqualTo(step == 13 ? 1 : 0);
    }
  }

  @Test
  void losingTheAgentThatLinkedTwoOthersIsOneSplit() {
    Simulation flock = Scenes.start(OPEN, boid(0, 0, 1, 0), boid(4, 0, 1, 0), boid(8, 0, 1, 0));
    flock.advance(1);
    flock.remove(1);
    assertMeasures(flock, 8, 2, 0.5, 1, 0, UNDEFINED);
  }

  @Test
  void largeFlockOnOnePointIsOneGroupThatSplitsAsItFliesApart() {
    List<Agent> agents = new ArrayList<>();
    for (int i = 0; i < 40_000; i++) {
      agents.add(boid(50, 50, i % 4 == 0 ? -3 : 3, 0));
    }
    Simulation flock = Simulation.builder(OPEN).agents(agents).start();
    assertMeasures(flock, 0, 1, 1, UNDEFINED, UNDEFINED, 0.75 - 0.25);
    flock.advance(1);
    assertMeasures(flock, 0, 2, 0.75, 1, 0, 1);
  }

  @Test
  void groupDistanceDefaultsToTheLargestRadius() {
    Scenario seeing = Scenes.flock(List.of(100, 100), "open", 0, 7);
    Simulation flock = Scenes.start(seeing, boid(0, 0, 1, 0), boid(7, 0, 1, 0), boid(15, 0, 1, 0));
    assertThat(flock.measure(Metric.GROUPS)).isEqualTo(2);
  }

  @Test
  void withoutRadiiGroupDistanceIsThreeTimesTheFirstNearestHoweverLateItIsAskedFor() {
    // They are 2 + step apart, so within 3 × 2 up to step 4.
    for (int step = 0; step < 7; step++) {
      Simulation flock = Scenes.start(RULELESS, boid(0, 0, 0, 0));
      flock.advance(3);
      flock.add(boid(2, 0, 1, 0));
      flock.advance(step);
      flock.set("steps", 9);
      assertThat(flock.measure(Metric.GROUPS)).isEqualTo(step <= 4 ? 1 : 2);
    }
  }

  @Property(tries = 200)
  void anySceneAgreesWithAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    List<Double> size = random.ints(2 + random.nextInt(2), 8, 60).asDoubleStream().boxed().toList();
    String edges = EDGES.get(random.nextInt(EDGES.size()));
    double reach = random.nextBoolean() ? random.nextInt(1, 6) : Math.exp(random.nextDouble(-3, 4));
    Scenario scenario = Scenes.boids(size, edges, 0).with("group_distance", reach);
    Simulation flock = Simulation.builder(scenario).agents(scatter(size, random)).start();
    boolean periodic = edges.equals("periodic");
    for (int round = 0; round < 3; round++) {
      flock.advance(random.nextInt(2));
      final var before = new MetricTwin(size, periodic, reach, MetricTwin.byId(flock)).groups();
      flock.advance(1);
      if (random.nextBoolean()) {
        MetricTwin.byId(flock).keySet().stream()
            .filter(id -> random.nextInt(9) == 0)
            .forEach(flock::remove);
        flock.add(new Agent("boid", Vec.ZERO, Vec.ZERO));
      }
      MetricTwin twin = new MetricTwin(size, periodic, reach, MetricTwin.byId(flock));
      List<Set<Integer>> groups = twin.groups();
      assertMeasures(
          flock,
          twin.nearest(),
          groups.size(),
          groups.stream().mapToDouble(Set::size).max().orElse(0) / flock.count(),
          (double) MetricTwin.divided(before, groups),
          (double) MetricTwin.divided(groups, before),
          twin.localOrder());
    }
  }

  /** Clumps from a point to far wider than the world; on whole numbers, distances tie. */
  private static List<Agent> scatter(List<Double> size, Random random) {
    List<Agent> agents = new ArrayList<>();
    boolean whole = random.nextBoolean();
    for (int clump = random.nextInt(5); clump >= 0; clump--) {
      Vec center = draw(Vec.ZERO, 30, size.size(), whole, random);
      double width = random.nextInt(6) == 0 ? 0 : Math.exp(random.nextDouble(-2, 5));
      for (int i = random.nextInt(70); i > 0; i--) {
        agents.add(
            new Agent(
                "boid",
                draw(center, width, size.size(), whole, random),
                draw(Vec.ZERO, Math.min(width, 1), size.size(), whole, random)));
      }
    }
    return agents;
  }

  private static Vec draw(Vec center, double width, int dimensions, boolean whole, Random random) {
    double[] at = new double[3];
    for (int axis = 0; axis < dimensions; axis++) {
      double exact = center.get(axis) + width * random.nextGaussian();
      at[axis] = whole ? Math.rint(exact) : exact;
    }
    return new Vec(at[0], at[1], at[2]);
  }

  @Test
  void measuringChangesNeitherTheRunNorLaterMeasures() {
    Scenario scenario = Scenes.flock(List.of(100, 100), "periodic", 200, 6);
    Simulation watched = Simulation.start(scenario, 1);
    Simulation unwatched = Simulation.start(scenario, 1);
    for (int step = 1; step <= 60; step++) {
      watched.advance(1);
      unwatched.advance(1);
      for (Metric metric : OF_PAIRS) {
        Double value = watched.measure(metric);
        if (step % 10 == 0) {
          assertThat(value).as("%s", metric).isEqualTo(Double.valueOf(unwatched.measure(metric)));
        }
      }
    }
    assertThat(Scenes.agents(watched)).isEqualTo(Scenes.agents(unwatched));
  }

  @Test
  void theOrderThatSearchesLeaveAgentsInChangesNoBit() {
    Scenario drifting = OPEN.with(Map.of("boid.count", 500, "world.edges", "periodic"));
    Simulation stepped = Simulation.start(drifting.with("search", "kd-tree"), 1);
    stepped.advance(3);
    Simulation restarted = Simulation.builder(drifting).agents(Scenes.agents(stepped)).start();
    for (Metric metric : List.of(Metric.NEAREST, Metric.LOCAL_ORDER)) {
      assertThat(restarted.measure(metric)).isEqualTo(stepped.measure(metric));
    }
  }

  @Test
  void measuringAllocatesNothingOnceWarm() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Simulation flock = Simulation.start(Scenes.flock(List.of(100, 100), "periodic", 150, 5), 1);
    long allocated = 0;
    for (int round = -50; round < 500; round++) {
      flock.advance(1 + (round & 1));
      final long before = threads.getCurrentThreadAllocatedBytes();
      for (Metric metric : OF_PAIRS) {
        flock.measure(metric);
      }
      flock.measure(Metric.MILLING);
      flock.measure(Metric.COLLISIONS);
      allocated += round < 0 ? 0 : threads.getCurrentThreadAllocatedBytes() - before;
    }
    // Less than the smallest object a round. The JIT itself allocates a few now and then.
    assertThat(allocated).isLessThan(16 * 500);
  }
}
