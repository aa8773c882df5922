package org.dunlin.sense;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dunlin.Vec;
import org.dunlin.plugin.Neighbor;
import org.dunlin.space.Population;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/** Asks an index for the single neighbors of one observer, where their sums will not do. */
public final class Lookout {
  private static final Comparator<Neighbor> NEAREST_FIRST =
      Comparator.<Neighbor>comparingDouble(other -> other.offset().dot(other.offset()))
          .thenComparingInt(Neighbor::id);

  private final World world;
  private final Sense sense;
  private final boolean ownSpecies;
  private final boolean synchronous;
  private final Sightings sightings;

  /** A lookout for a sense, on its observers' own species or on another. It holds no state. */
  public Lookout(World world, Sense sense, boolean ownSpecies, boolean synchronous) {
    this.world = world;
    this.sense = sense;
    this.ownSpecies = ownSpecies;
    this.synchronous = synchronous;
    sightings = new Sightings(world, sense);
  }

  /** Everyone whom an observer sees, nearest first, with ties broken by id. */
  public List<Neighbor> neighbors(Flock observers, int slot, Population others, Desk desk) {
    if (sense.nearest() > 0) {
      findNearest(observers, slot, others, desk);
    } else {
      desk.box.locate(observers, slot);
      others.cover(desk.box, sense.radius(), desk.candidates);
    }
    Flock flock = asSeen(others);
    List<Neighbor> seen = new ArrayList<>();
    int[] bounds = desk.candidates.bounds;
    for (int run = 0; run < desk.candidates.length; run += 2) {
      for (int other = bounds[run]; other < bounds[run + 1]; other++) {
        boolean isSelf = ownSpecies && flock.id[other] == observers.id[slot];
        if (isSelf ? sense.self() : sees(observers, slot, flock, other)) {
          Vec offset = world.offset(observers.positionOf(slot), flock.positionOf(other));
          seen.add(new Neighbor(flock.id[other], offset, flock.velocityOf(other)));
        }
      }
    }
    seen.sort(NEAREST_FIRST);
    return seen;
  }

  /** The state in which the others are seen. */
  Flock asSeen(Population others) {
    return synchronous ? others.before : others.now;
  }

  /** Leaves the k nearest as the desk's candidates, and then the observer if it counts. */
  void findNearest(Flock observers, int slot, Population others, Desk desk) {
    desk.candidates.clear();
    if (asSeen(others).count > 0) {
      shortlist(observers, slot, others, asSeen(others), desk);
      desk.shortlist.copyTo(desk.candidates);
    }
    if (ownSpecies && sense.self()) {
      desk.candidates.add(slot, slot + 1);
    }
  }

  private boolean sees(Flock observers, int slot, Flock flock, int other) {
    return world.distanceSquared(observers, slot, flock, other) <= sense.radius() * sense.radius()
        && sightings.isInRingAndView(observers, slot, flock, other);
  }

  /**
   * Looks within a guessed distance, and widens the guess until k are sure. The guess comes from
   * the observer before, who is usually close by, and decides only the time taken.
   */
  private void shortlist(Flock observers, int slot, Population others, Flock flock, Desk desk) {
    Shortlist shortlist = desk.shortlist;
    desk.box.locate(observers, slot);
    double guess =
        desk.nearestGuess > 0
            ? desk.nearestGuess
            : Math.max(Double.MIN_NORMAL, world.size(0) / flock.count);
    while (true) {
      double reach = Math.min(guess, sense.radius());
      others.cover(desk.box, reach, desk.candidates);
      boolean last = reach == sense.radius() || desk.candidates.slots() == flock.count;
      shortlist.clear(Math.min(sense.nearest(), flock.count));
      offerCandidates(observers, slot, flock, last ? sense.radius() : reach, desk);
      if (shortlist.isFull()) {
        desk.nearestGuess = 1.3 * Math.sqrt(shortlist.farthestSquared());
      }
      if (shortlist.isFull() || last) {
        return;
      }
      guess *= 1.6;
    }
  }

  private void offerCandidates(Flock observers, int slot, Flock flock, double reach, Desk desk) {
    int self = ownSpecies ? slot : -1;
    boolean choosy = sightings.isChoosy();
    double most = reach * reach;
    int[] bounds = desk.candidates.bounds;
    for (int run = 0; run < desk.candidates.length; run += 2) {
      for (int other = bounds[run]; other < bounds[run + 1]; other++) {
        double squared = world.distanceSquared(observers, slot, flock, other);
        if (squared <= most
            && other != self
            && (!choosy || sightings.isInRingAndView(observers, slot, flock, other))) {
          desk.shortlist.offer(other, squared, flock.id);
        }
      }
    }
  }
}
