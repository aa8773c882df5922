package org.dunlin.sense;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/** The plain Java form of a sense's tests, for where single neighbors matter and not their sums. */
public final class Sightings {
  private final World world;
  private final Sense sense;
  private final double viewThreshold;

  /** The tests of one sense in one world. */
  public Sightings(World world, Sense sense) {
    this.world = world;
    this.sense = sense;
    viewThreshold = sense.signedSquareOfCosine();
  }

  /** The ids of the others that one observer sees, nearest first. It looks at every one of them. */
  public List<Integer> idsSeenBy(Flock observers, int slot, Flock others) {
    int self = observers.equals(others) ? slot : -1;
    double most = sense.radius() * sense.radius();
    return IntStream.range(0, others.count)
        .filter(
            other -> other != self && world.distanceSquared(observers, slot, others, other) <= most)
        .filter(other -> isInRingAndView(observers, slot, others, other))
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(
                    other -> world.distanceSquared(observers, slot, others, other))
                .thenComparingInt(other -> others.id[other]))
        .limit(sense.nearest() > 0 ? sense.nearest() : others.count)
        .map(other -> others.id[other])
        .toList();
  }

  /** Whether the sense has any test besides its radius. */
  boolean isChoosy() {
    return sense.inner() > 0 || sense.view() < 360;
  }

  /** The same tests as in {@link Tally}. */
  boolean isInRingAndView(Flock observers, int slot, Flock others, int other) {
    double squared = world.distanceSquared(observers, slot, others, other);
    if (sense.inner() > 0 && squared <= sense.inner() * sense.inner()) {
      return false;
    }
    double along = 0;
    double speedSquared = 0;
    for (int axis = 0; axis < observers.dimensions; axis++) {
      double velocity = observers.velocity(axis)[slot];
      along +=
          world.offset(axis, observers.position(axis)[slot], others.position(axis)[other])
              * velocity;
      speedSquared += velocity * velocity;
    }
    return sense.view() == 360
        || squared * (speedSquared * viewThreshold) <= along * Math.abs(along);
  }
}
