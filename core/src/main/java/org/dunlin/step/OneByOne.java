package org.dunlin.step;

import org.dunlin.chance.Chance;
import org.dunlin.sense.Desk;
import org.jspecify.annotations.Nullable;

/** The in-order and shuffled updates: each agent sees those before it already moved. */
final class OneByOne implements Turns {
  private final Pilot[] pilots;
  private final Roster roster;
  private final Desk desk;
  private final @Nullable Chance shuffle;
  private int[] queue = {};

  OneByOne(Pilot[] pilots, Roster roster, int sheetSize, @Nullable Chance shuffle) {
    this.pilots = pilots;
    this.roster = roster;
    this.desk = new Desk(sheetSize);
    this.shuffle = shuffle;
  }

  @Override
  public int flyAll(long step) {
    for (Pilot pilot : pilots) {
      pilot.population.now.copy(pilot.population.before);
    }
    lineUp(step);
    for (int turn = 0; turn < roster.count(); turn++) {
      int id = queue[turn];
      int slot = roster.slotOf(id);
      Pilot pilot = pilots[roster.speciesOf(id)];
      if (pilot.fly(step, slot, slot + 1, desk) != Pilot.NOBODY) {
        return id;
      }
      pilot.population.moved(slot);
    }
    return Pilot.NOBODY;
  }

  /** The inside-out form of the Fisher–Yates shuffle, which starts afresh from id order. */
  private void lineUp(long step) {
    if (queue.length < roster.count()) {
      queue = new int[roster.count() + roster.count() / 8];
    }
    for (int rank = 0; rank < roster.count(); rank++) {
      int place = shuffle == null ? rank : shuffle.below(rank + 1, step, rank);
      queue[rank] = queue[place];
      queue[place] = roster.idAt(rank);
    }
  }
}
