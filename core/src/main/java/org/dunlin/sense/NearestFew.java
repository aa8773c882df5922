package org.dunlin.sense;

import org.dunlin.space.Population;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/**
 * The scan for a sense of the k nearest, under any update order. It asks the index for everyone
 * within a guessed distance, widens the guess until k are sure, and adds them up nearest first.
 *
 * <p>The guess comes from the observer before, who is usually close by. It decides only the time
 * taken: the k nearest, with ties broken by id, are the same from any guess.
 */
final class NearestFew implements Scan {
  private final Pass pass;
  private final Sense sense;
  private final World world;
  private final boolean synchronous;
  private final Sightings sightings;
  private final Loop loop;

  NearestFew(Pass pass, boolean synchronous) {
    this.pass = pass;
    this.sense = pass.zones().get(0).sense();
    this.world = pass.world();
    this.synchronous = synchronous;
    sightings = new Sightings(world, sense);
    loop = ObserversInLanes.write(pass, 1, world.isPeriodic());
  }

  @Override
  public Pass pass() {
    return pass;
  }

  /** There is no telling how far the nearest are, so the index should be as fine as it can. */
  @Override
  public double reach() {
    return 0;
  }

  @Override
  public void gather(Population observers, int from, int to, Population others, Desk desk) {
    Flock flock = synchronous ? others.before : others.now;
    for (int slot = from; slot < to; slot++) {
      desk.candidates.clear();
      if (flock.count > 0) {
        find(observers.before, slot, others, flock, desk);
        desk.shortlist.copyTo(desk.candidates);
      }
      if (pass.ownSpecies() && sense.self()) {
        desk.candidates.add(slot, slot + 1);
      }
      loop.run(observers.before, slot, flock, desk, slot - from);
    }
  }

  private void find(Flock observers, int slot, Population others, Flock flock, Desk desk) {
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
    int self = pass.ownSpecies() ? slot : -1;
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
