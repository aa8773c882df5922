package org.dunlin.space;

import java.util.Arrays;
import org.dunlin.crew.Crew;
import org.dunlin.world.Flock;

/** No index at all: agents lie in id order, and everyone is a candidate. Best for small flocks. */
final class AllPairs implements SpatialIndex {
  private long[] idsAndSlots = {};
  private int count;

  AllPairs(int count) {
    this.count = count;
  }

  @Override
  public void arrange(Flock flock, Flock sorted, double reach, Crew crew) {
    count = flock.count;
    if (isInIdOrder(flock)) {
      sorted.copy(flock);
      return;
    }
    if (idsAndSlots.length < count) {
      idsAndSlots = new long[flock.id.length];
    }
    for (int slot = 0; slot < count; slot++) {
      idsAndSlots[slot] = (long) flock.id[slot] << 32 | slot;
    }
    Arrays.sort(idsAndSlots, 0, count);
    sorted.resize(count);
    for (int slot = 0; slot < count; slot++) {
      sorted.take(slot, flock, (int) idsAndSlots[slot]);
    }
  }

  private static boolean isInIdOrder(Flock flock) {
    for (int slot = 1; slot < flock.count; slot++) {
      if (flock.id[slot - 1] > flock.id[slot]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void cover(Box box, double reach, Ranges out) {
    out.clear();
    out.add(0, count);
  }

  @Override
  public int stretchEnd(int slot) {
    return count;
  }
}
