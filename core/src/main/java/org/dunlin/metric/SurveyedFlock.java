package org.dunlin.metric;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.dunlin.Vec;
import org.dunlin.crew.Crew;
import org.dunlin.plugin.MetricPlugin;
import org.dunlin.plugin.Neighbor;
import org.dunlin.plugin.Snapshot;
import org.dunlin.sense.Desk;
import org.dunlin.sense.Lookout;
import org.dunlin.sense.PluginFailure;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Target;
import org.dunlin.space.Population;
import org.dunlin.space.Search;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/** A survey's flock as a user's metric sees it. */
final class SurveyedFlock implements Snapshot {
  private static final int MOST_INDEXES = 4;

  private final Survey survey;
  private final Flock flock;
  private final Map<Double, IntFunction<List<Neighbor>>> searches = new HashMap<>();

  private SurveyedFlock(Survey survey) {
    this.survey = survey;
    this.flock = survey.now();
  }

  /** The metric's value; NaN for anything that is not a finite number. */
  static double measure(MetricPlugin metric, Survey survey) {
    try {
      double value = metric.measure(new SurveyedFlock(survey));
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PluginFailure.of(metric, e);
    }
  }

  @Override
  public int count() {
    return flock.count;
  }

  @Override
  public Vec position(int index) {
    return flock.positionOf(Objects.checkIndex(index, flock.count));
  }

  @Override
  public Vec velocity(int index) {
    return flock.velocityOf(Objects.checkIndex(index, flock.count));
  }

  @Override
  public Vec center() {
    return survey.center().orElse(Vec.ZERO.times(Double.NaN));
  }

  @Override
  public Vec offset(Vec from, Vec to) {
    World world = survey.world();
    return world.isPeriodic() ? world.offset(world.wrap(from), world.wrap(to)) : to.minus(from);
  }

  @Override
  public List<Neighbor> neighbors(int index, double radius) {
    if (radius < 0 || Double.isNaN(radius)) {
      throw new IllegalArgumentException("a radius must be 0 or more, not " + radius);
    }
    if (!searches.containsKey(radius) && searches.size() == MOST_INDEXES) {
      searches.clear();
    }
    return searches
        .computeIfAbsent(radius, this::search)
        .apply(Objects.checkIndex(index, flock.count));
  }

  private IntFunction<List<Neighbor>> search(double radius) {
    World world = survey.world();
    Population sorted = new Population(world, Search.AUTO.newIndex(world, false));
    sorted.now.copy(flock);
    try (Crew alone = new Crew(1)) {
      sorted.arrange(radius, alone);
    }
    Sense sense = new Sense(new Target("", false), 0, radius, 360, false, 0);
    Lookout lookout = new Lookout(world, sense, true, true);
    Desk desk = new Desk(0);
    return index -> lookout.neighbors(flock, index, sorted, desk);
  }
}
