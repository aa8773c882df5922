package org.dunlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dunlin.Scenes.assertClose;
import static org.dunlin.Scenes.boid;
import static org.dunlin.Scenes.table;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Eating and markers, and the rules that look at other species. */
class EventsTest {
  private static Scenario withHawk(Trio trio, Object... hawk) {
    Map<String, Object> keys = table(hawk);
    keys.put("count", 0);
    return trio.scenario().with("species.hawk", keys);
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void fleeAndFollowLookOnlyAtTheirSpecies(Trio trio) {
    Agent[] agents = {
      new Agent("boid", trio.place(0, 0), Vec.ZERO),
      new Agent("boid", trio.place(1, 1), trio.vec(9, 9)),
      new Agent("hawk", trio.place(3, 4), trio.vec(1, 2)),
      new Agent("hawk", trio.place(0, -2), trio.vec(3, 0))
    };
    Map<String, Object> hawks = table("species", "hawk", "radius", 5);
    assertClose(
        Scenes.afterOneStep(withHawk(trio).with("boid.flee", hawks), agents).get(0).velocity(),
        trio.vec(-3, -2));
    assertClose(
        Scenes.afterOneStep(withHawk(trio).with("boid.follow", hawks), agents).get(0).velocity(),
        trio.vec(4, 2));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void eachLeaderKeepsOneMarkerWhichActsFromTheNextStep(Trio trio) {
    Scenario scenario =
        withHawk(trio, "marker", table("every", 3))
            .with("boid.markers", table("species", "hawk", "radius", 5, "weight", 0.5));
    for (Scenario way : Scenes.everyWay(scenario)) {
      Agent resting = new Agent("boid", trio.place(30, 4), Vec.ZERO);
      Simulation flock =
          Scenes.start(way, resting, new Agent("hawk", trio.place(0, 0), trio.vec(10, 0)));
      flock.advance(2);
      assertThat(flock.markers()).isEmpty();
      flock.advance(1);
      assertThat(flock.agent(0)).contains(resting);
      flock.advance(1);
      assertClose(flock.agent(0).orElseThrow().velocity(), trio.vec(5, 0));
      assertThat(flock.markers())
          .containsExactly(new Agent("hawk", trio.place(30, 0), trio.vec(10, 0)));
      flock.advance(2);
      assertThat(flock.markers())
          .containsExactly(new Agent("hawk", trio.place(60, 0), trio.vec(10, 0)));
    }
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void preyWithinTheRadiusAfterAllHaveMovedAreEatenAndIdsStay(Trio trio) {
    for (Scenario way :
        Scenes.everyWay(withHawk(trio, "eat", table("species", "boid", "radius", 5)))) {
      Simulation flock =
          Scenes.start(
              way,
              new Agent("boid", trio.place(13, 4), Vec.ZERO),
              new Agent("hawk", trio.place(0, 0), trio.vec(10, 0)),
              new Agent("boid", trio.place(1, 0), Vec.ZERO),
              new Agent("boid", trio.place(10, 0), trio.vec(0, 5.1)));
      flock.advance(1);
      int[] ids = new int[flock.count()];
      flock.copyIds(ids);
      assertThat(ids).containsExactly(1, 2, 3);
      assertClose(flock.agent(3).orElseThrow().position(), trio.place(10, 5.1));
    }
  }

  @Test
  void manyEatersEatAcrossPeriodicEdgesAsLookingAtEachWould() {
    Scenario scenario =
        Scenes.boids(List.of(100, 70), "periodic", 2000)
            .with(
                "species.hawk", table("count", 150, "eat", table("species", "boid", "radius", 3)));
    List<Agent> moved =
        Scenes.after(
            1,
            scenario.without("hawk.eat"),
            Kernel.SCALAR,
            Scenes.agents(Simulation.start(scenario, 1)));
    List<Agent> hawks = moved.subList(2000, 2150);
    Simulation flock = Simulation.start(scenario, 1);
    flock.advance(1);
    assertThat(Scenes.agents(flock))
        .hasSizeBetween(1000, 1500)
        .isEqualTo(
            moved.stream()
                .filter(a -> hawks.contains(a) || hawks.stream().allMatch(h -> apart(a, h) > 3))
                .toList());
  }

  private static double apart(Agent a, Agent b) {
    return Math.hypot(
        Math.IEEEremainder(a.position().x() - b.position().x(), 100),
        Math.IEEEremainder(a.position().y() - b.position().y(), 70));
  }

  @Test
  void predatorFliesOnWhenEveryBoidIsEaten() {
    Map<String, Object> hunts =
        table(
            "cohesion",
            table("species", "boid", "nearest", 3),
            "alignment",
            table("species", "boid", "radius", 9));
    Scenario scenario =
        withHawk(Trio.FLAT, "eat", table("species", "boid", "radius", 50), "rules", hunts);
    for (Scenario way : Scenes.everyWay(scenario)) {
      Simulation flock =
          Scenes.start(way, new Agent("hawk", Vec.ZERO, Vec.ZERO), boid(20, 0, 0, 0));
      flock.advance(4);
      assertThat(Scenes.agents(flock))
          .containsExactly(new Agent("hawk", Vec.of(80, 0), Vec.of(20, 0)));
      assertThat(flock.measure(Metric.ALIVE)).isZero();
    }
  }
}
