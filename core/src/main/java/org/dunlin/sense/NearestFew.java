package org.dunlin.sense;

import org.dunlin.space.Population;
import org.dunlin.world.World;

/** The scan for a sense of the k nearest, under any update order. It adds them up nearest first. */
final class NearestFew implements Scan {
  private final Pass pass;
  private final Lookout lookout;
  private final Loop loop;

  NearestFew(Pass pass, boolean synchronous) {
    this.pass = pass;
    World world = pass.world();
    lookout = new Lookout(world, pass.zones().get(0).sense(), pass.ownSpecies(), synchronous);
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
    for (int slot = from; slot < to; slot++) {
      lookout.findNearest(observers.before, slot, others, desk);
      loop.run(observers.before, slot, lookout.asSeen(others), desk, slot - from);
    }
  }
}
