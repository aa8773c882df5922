package org.dunlin.lab.track;

import org.dunlin.world.World;

/** Who is where in each frame: frame by frame, and within one by id. */
final class Frames {
  final double[] times;
  final int[] start;
  final int[] id;
  final double[][] coordinates;

  /** Lays the samples out in frames. It takes them apart as it goes, so that both need not fit. */
  Frames(Samples samples, Timeline timeline, World world) {
    samples.line = new int[0];
    times = timeline.times;
    start = new int[times.length + 1];
    timeline.forEach((frame, who, sample, share) -> start[frame + 1]++);
    for (int frame = 0; frame < times.length; frame++) {
      start[frame + 1] += start[frame];
    }
    id = new int[start[times.length]];
    int[] next = start.clone();
    timeline.forEach((frame, who, sample, share) -> id[next[frame]++] = who);
    coordinates = new double[samples.coordinates.length][];
    for (int axis = 0; axis < coordinates.length; axis++) {
      System.arraycopy(start, 0, next, 0, start.length);
      coordinates[axis] = layOut(samples.coordinates[axis], axis, timeline, world, next);
      samples.coordinates[axis] = new double[0];
    }
  }

  private double[] layOut(double[] column, int axis, Timeline timeline, World world, int[] next) {
    double[] laidOut = new double[id.length];
    timeline.forEach(
        (frame, who, sample, share) -> {
          double place = column[sample];
          if (share > 0) {
            place += share * Tracks.move(world, axis, place, column[sample + 1]);
          }
          laidOut[next[frame]++] = world.wraps() ? World.wrap(place, world.size(axis)) : place;
        });
    return laidOut;
  }
}
