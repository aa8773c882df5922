package org.dunlin.viewer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dunlin.Agent;
import org.dunlin.Metric;
import org.dunlin.Simulation;
import org.dunlin.Vec;
import org.dunlin.backstage.Backstage;
import org.dunlin.model.Vocabulary;
import org.dunlin.step.Explanation;
import org.dunlin.step.Influence;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code FrameHeader}: the part of a frame that is JSON. */
record FrameHeader(
    int run,
    long step,
    double time,
    int count,
    boolean hasGroups,
    double stepsPerSecond,
    @Nullable Point center,
    @Nullable Point meanVelocity,
    List<Marker> markers,
    Map<String, @Nullable Double> metrics,
    @Nullable Why agent) {

  /** More than this many markers, or lines to neighbors, would only be a blur. */
  private static final int MOST_DRAWN = 500;

  record Marker(Point at, Point velocity) {}

  record Why(int id, int species, Point at, Point velocity, List<Pull> rules, Point total) {}

  record Pull(
      String name,
      Point force,
      boolean outranked,
      @Nullable Integer count,
      List<Integer> neighbors) {}

  static FrameHeader of(Theater theater, Command.Watch watch, Optional<Vec> meanVelocity) {
    Simulation simulation = theater.flight().simulation();
    Integer id = watch.agent();
    return new FrameHeader(
        theater.run(),
        simulation.step(),
        simulation.time(),
        simulation.count(),
        watch.groups(),
        theater.playback().reached(),
        simulation.center().map(Point::new).orElse(null),
        meanVelocity.map(Point::new).orElse(null),
        simulation.markers().stream()
            .limit(MOST_DRAWN)
            .map(marker -> new Marker(new Point(marker.position()), new Point(marker.velocity())))
            .toList(),
        measure(simulation, watch.metrics()),
        id == null ? null : why(simulation, id));
  }

  /** A metric that a tab still watches from a world of other dimensions is undefined. */
  private static Map<String, @Nullable Double> measure(Simulation simulation, List<String> names) {
    Map<String, @Nullable Double> values = new LinkedHashMap<>();
    names.forEach(name -> values.put(name, null));
    Vocabulary vocabulary = Backstage.model(simulation.scenario()).vocabulary();
    for (Metric metric : vocabulary.metrics(simulation.scenario().dimensions())) {
      if (values.containsKey(metric.name())) {
        values.put(metric.name(), Json.orNull(simulation.measure(metric)));
      }
    }
    return values;
  }

  private static @Nullable Why why(Simulation simulation, int id) {
    Explanation explanation = Backstage.explain(simulation, id).orElse(null);
    if (explanation == null) {
      return null;
    }
    Agent agent = explanation.agent();
    return new Why(
        id,
        simulation.scenario().species().indexOf(agent.species()),
        new Point(agent.position()),
        new Point(agent.velocity()),
        explanation.influences().stream().map(FrameHeader::pull).toList(),
        new Point(explanation.total()));
  }

  private static Pull pull(Influence influence) {
    return new Pull(
        influence.rule(),
        new Point(influence.force()),
        influence.outranked(),
        influence.neighbors().map(List::size).orElse(null),
        influence.neighbors().orElse(List.of()).stream().limit(MOST_DRAWN).toList());
  }
}
