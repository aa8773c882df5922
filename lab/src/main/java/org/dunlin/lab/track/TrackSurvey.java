package org.dunlin.lab.track;

import java.util.Optional;
import org.dunlin.Metric;
import org.dunlin.Vec;
import org.dunlin.metric.Subject;
import org.dunlin.metric.Survey;
import org.dunlin.world.Flock;

/**
 * Measures frames of tracks, in any order, with the simulation's own survey. It is for one thread.
 */
public final class TrackSurvey {
  private final Tracks tracks;
  private final int species;
  private final Flock present;
  private final Flock now;
  private final Flock before;
  private final Survey survey;
  private int frame = -1;

  /** A survey that has yet to {@link #goTo} a frame. */
  public TrackSurvey(Tracks tracks, Focus focus) {
    this.tracks = tracks;
    species = focus.species();
    present = new Flock(tracks.dimensions());
    now = new Flock(tracks.dimensions());
    before = new Flock(tracks.dimensions());
    Optional<Double> distance = Optional.of(focus.groupDistance());
    survey = new Survey(new Subject(tracks.world(), tracks.obstacles(), distance, now, before));
  }

  /** Turns to a frame. */
  public void goTo(int next) {
    if (!tracks.follows(next)) {
      before.count = 0;
    } else if (next == frame + 1) {
      before.copy(present);
    } else {
      tracks.copyFrame(next - 1, species, before);
    }
    frame = next;
    tracks.copyFrame(next, species, present);
    // A survey expects the newcomers last.
    now.resize(present.count);
    int stayers = 0;
    int newcomers = present.count;
    for (int slot = 0; slot < present.count; slot++) {
      now.take(Double.isNaN(present.vx[slot]) ? --newcomers : stayers++, present, slot);
    }
    survey.beforeStep();
  }

  /** A metric in this frame; NaN if it is undefined. */
  public double measure(Metric metric) {
    boolean needsPast = metric.equals(Metric.SPLITS) || metric.equals(Metric.MERGES);
    return needsPast && !tracks.follows(frame) ? Double.NaN : survey.measure(metric);
  }

  /** The center of the measured species, if any of them is present. */
  public Optional<Vec> center() {
    return survey.center();
  }

  /** The measured species in this frame. */
  public Flock flock() {
    return now;
  }

  /** For each slot of {@link #flock}, the lowest id in its group. */
  public int[] groupsBySlot() {
    return survey.groupsBySlot();
  }
}
