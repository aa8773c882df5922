package org.dunlin.lab.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dunlin.Agent;
import org.dunlin.Scenario;

/**
 * A study's trials in the order of runs.csv: point by point, and within a point by number.
 *
 * @param study the study
 * @param agents the agents of its start file, if it has one
 */
public record Trials(Study study, Optional<List<Agent>> agents) {
  /** Reads the study's start file, if it has one. */
  public static Trials of(Study study) {
    return new Trials(study, study.base().readAgents());
  }

  /** The trial at a place, counted from 0. */
  public Trial get(long place) {
    Point point = pointOf(place);
    return trial(place, point, study.at(point).scenario());
  }

  /**
   * Passes on the trials from place {@code from}, counted from 0, up to but not including {@code
   * to}.
   */
  public void forEach(long from, long to, Consumer<Trial> action) {
    for (long place = from; place < to; ) {
      Point point = pointOf(place);
      Scenario scenario = study.at(point).scenario();
      for (long end = Math.min(to, (long) point.number() * study.trials()); place < end; place++) {
        action.accept(trial(place, point, scenario));
      }
    }
  }

  private Point pointOf(long place) {
    return study.points().get((int) (place / study.trials()));
  }

  private Trial trial(long place, Point point, Scenario scenario) {
    long seed = study.seed(point, (int) (place % study.trials()) + 1);
    return new Trial(scenario, agents, study.outcomes(), seed);
  }
}
