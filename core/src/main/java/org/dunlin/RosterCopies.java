package org.dunlin;

import org.dunlin.step.Roster;
import org.dunlin.world.Flock;

/** Copies the living into a caller's array in id order, from whatever slots they lie in. */
final class RosterCopies {
  private RosterCopies() {}

  static void ids(Roster roster, int[] into) {
    requireLength(roster, into.length, 1);
    for (int rank = 0; rank < roster.count(); rank++) {
      into[rank] = roster.idAt(rank);
    }
  }

  static void species(Roster roster, int[] into) {
    requireLength(roster, into.length, 1);
    for (int rank = 0; rank < roster.count(); rank++) {
      into[rank] = roster.speciesOf(roster.idAt(rank));
    }
  }

  /** Copies a number that one species has for each slot, and −1 for everyone else. */
  static void ofOneSpecies(Roster roster, int species, int[] bySlot, int[] into) {
    requireLength(roster, into.length, 1);
    for (int rank = 0; rank < roster.count(); rank++) {
      int id = roster.idAt(rank);
      into[rank] = roster.speciesOf(id) == species ? bySlot[roster.slotOf(id)] : -1;
    }
  }

  /** Copies positions, or else velocities. */
  static void vectors(Roster roster, int dimensions, boolean positions, double[] into) {
    requireLength(roster, into.length, dimensions);
    for (int rank = 0; rank < roster.count(); rank++) {
      Flock flock = roster.flockOf(roster.idAt(rank));
      int slot = roster.slotOf(roster.idAt(rank));
      for (int axis = 0; axis < dimensions; axis++) {
        into[rank * dimensions + axis] =
            (positions ? flock.position(axis) : flock.velocity(axis))[slot];
      }
    }
  }

  private static void requireLength(Roster roster, int length, int perAgent) {
    long needed = (long) perAgent * roster.count();
    if (length < needed) {
      throw new BadInputException("the array needs a length of " + needed + ", not " + length);
    }
  }
}
