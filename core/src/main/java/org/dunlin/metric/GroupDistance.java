package org.dunlin.metric;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.dunlin.space.ClusterTree;
import org.dunlin.space.NearestOthers;
import org.dunlin.world.Flock;
import org.dunlin.world.FlockBytes;
import org.dunlin.world.World;
import org.jspecify.annotations.Nullable;

/**
 * The distance that links agents: the subject's, or else three times the first {@code nearest}. The
 * first state to have one is copied, so that it can be measured whenever it is asked for, or never.
 */
final class GroupDistance {
  private static final double TIMES_NEAREST = 3;

  private record State(World world, Flock flock) {}

  private @Nullable State first;
  private double firstNearest = Double.NaN;

  /** Keeps the state that is about to step, if it is the first with a {@code nearest}. */
  void keepIfFirst(Subject subject) {
    boolean kept = first != null || !Double.isNaN(firstNearest);
    if (!kept && subject.groupDistance().isEmpty() && subject.now().count >= 2) {
      first = new State(subject.world(), new Flock(subject.now().dimensions));
      first.flock().copy(subject.now());
    }
  }

  double of(Survey survey) {
    Optional<Double> given = survey.subject().groupDistance();
    if (given.isPresent()) {
      return given.get();
    }
    if (first != null) {
      ClusterTree tree = new ClusterTree();
      tree.build(first.world(), first.flock());
      firstNearest = new NearestOthers().meanDistance(tree);
      first = null;
    }
    double nearest = Double.isNaN(firstNearest) ? survey.nearest() : firstNearest;
    // With nobody to link, any distance will do.
    return Double.isNaN(nearest) ? 0 : TIMES_NEAREST * nearest;
  }

  void save(DataOutput out) throws IOException {
    out.writeDouble(firstNearest);
    out.writeBoolean(first != null);
    if (first != null) {
      FlockBytes.write(first.flock(), out);
    }
  }

  void restore(DataInput in, World world) throws IOException {
    firstNearest = in.readDouble();
    first = in.readBoolean() ? new State(world, new Flock(world.dimensions())) : null;
    if (first != null) {
      FlockBytes.read(in, first.flock());
    }
  }
}
