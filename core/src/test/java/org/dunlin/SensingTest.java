package org.dunlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dunlin.Scenes.assertClose;
import static org.dunlin.Scenes.boid;
import static org.dunlin.Scenes.table;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Whom a rule looks at. The sum of offsets tells who was seen: (3, 4), (0, −10), both or neither.
 */
class SensingTest {
  private static Vec offsets(Trio trio, Object... sense) {
    Map<String, Object> keys = table(sense);
    keys.put("combine", "sum");
    return trio.force(trio.scenario("cohesion", keys));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void ringLeavesOutItsInnerEdgeAndKeepsItsOuter(Trio trio) {
    assertClose(offsets(trio, "inner", 5, "radius", 10), trio.vec(0, -10));
    assertClose(offsets(trio, "inner", 4.9, "radius", 10), trio.vec(3, -6));
    assertClose(offsets(trio, "inner", 10, "radius", 10), Vec.ZERO);
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void viewIsCenteredOnTheHeading(Trio trio) {
    // The two lie 53.13° and 90° off the heading.
    assertClose(offsets(trio, "radius", 10, "view", 106), Vec.ZERO);
    assertClose(offsets(trio, "radius", 10, "view", 107), trio.vec(3, 4));
    assertClose(offsets(trio, "radius", 10, "view", 180), trio.vec(3, -6));
  }

  @Test
  void wideViewMissesOnlyWhatIsBehindAndAnAgentAtRestSeesAllRound() {
    Scenario scenario =
        Trio.FLAT.scenario("cohesion", table("radius", 9, "view", 270, "combine", "sum"));
    Agent behind = boid(-2, 1, 0, 0);
    Agent aside = boid(-1, -2, 0, 0);
    assertClose(
        Scenes.afterOneStep(scenario, boid(0, 0, 1, 0), behind, aside).get(0).velocity(),
        Vec.of(0, -2));
    assertClose(
        Scenes.afterOneStep(scenario, boid(0, 0, 0, 0), behind, aside).get(0).velocity(),
        Vec.of(-3, -1));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void itselfIncludedAddsOneToTheCountAndItsOwnVelocity(Trio trio) {
    assertClose(
        trio.force(trio.scenario("cohesion", table("radius", 10, "self", true))), trio.vec(1, -2));
    assertClose(
        trio.force(
            trio.scenario(
                "alignment", table("inner", 6, "radius", 10, "self", true, "relative", false))),
        trio.vec(-1.5, 0));
    assertClose(
        trio.force(trio.scenario("cohesion", table("nearest", 1, "self", true))), trio.vec(1.5, 2));
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void nearestAreChosenAmongThoseInSightEvenIfThereAreTooFew(Trio trio) {
    assertClose(offsets(trio, "nearest", 1), trio.vec(3, 4));
    assertClose(offsets(trio, "nearest", 7), trio.vec(3, -6));
    assertClose(offsets(trio, "nearest", 1, "inner", 6), trio.vec(0, -10));
    assertClose(offsets(trio, "nearest", 2, "radius", 6), trio.vec(3, 4));
    assertClose(offsets(trio, "nearest", 2, "view", 20), Vec.ZERO);
  }

  @Test
  void nearestAreFoundHoweverFarAndTiesGoToTheLowerId() {
    for (Scenario way :
        Scenes.everyWay(
            Trio.FLAT.scenario("cohesion", table("nearest", 1)).with("boid.motion.stride", 0))) {
      List<Agent> moved =
          Scenes.afterOneStep(way, boid(0, 0, 0, 0), boid(0, 1e9, 0, 0), boid(0, -1e9, 0, 0));
      assertClose(moved.get(0).velocity(), Vec.of(0, 1e9));
      assertThat(Scenes.afterOneStep(way, boid(1, 1, 0, 0))).containsExactly(boid(1, 1, 0, 0));
    }
  }

  @ParameterizedTest
  @EnumSource(Trio.class)
  void highestPriorityWithAnyoneInSightWinsAndEqualsBlend(Trio trio) {
    Scenario scenario =
        trio.scenario(
            "separation", table("radius", 5, "priority", 2),
            "walls", table("margin", 10, "priority", 1),
            "cohesion", table("radius", 10),
            "inertia", table());
    assertClose(trio.force(scenario), trio.vec(-3, -4));
    assertClose(trio.force(scenario.with("separation.radius", 4)), trio.vec(2.5, -3));
    assertClose(trio.force(scenario.with("separation.weight", 0)), trio.vec(2.5, -3));
    assertClose(trio.force(scenario.with("separation.limit", 0)), Vec.ZERO);
    Scenario nearWall =
        scenario.with(
            Map.of("separation.radius", 4, "world.size", trio.list(Vec.of(55, 100, 100))));
    assertClose(trio.force(nearWall), Vec.of(-1, 0));
  }

  @Test
  void sensesThatMakeNoSenseAreBadInput() {
    Scenario scenario =
        Trio.FLAT.scenario("cohesion", table("radius", 5)).with("species.hawk", table("count", 0));
    Map<String, Map<String, Object>> mistakes =
        Map.of(
            "must be at most the radius, 5, not 6", Map.of("cohesion.inner", 6),
            "names no species: \"owl\"", Map.of("cohesion.species", "owl"),
            "its own species", Map.of("cohesion.species", "hawk", "cohesion.self", true),
            "flee.species\" is missing", Map.of("boid.flee", table("radius", 1)),
            "drops no markers", Map.of("boid.markers", table("species", "hawk", "radius", 1)),
            "spacing.radius\" is missing", Map.of("boid.spacing", table("nearest", 3)),
            "cannot eat its own", Map.of("hawk.eat", table("species", "hawk", "radius", 1)));
    mistakes.forEach(
        (message, change) ->
            assertThatThrownBy(() -> scenario.with(change))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message));
  }
}
