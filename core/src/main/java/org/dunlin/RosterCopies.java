package org.dunlin;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import org.dunlin.step.Roster;
import org.dunlin.world.Flock;

/**
 * Copies the living into a caller's array or buffer in id order, from whatever slots they lie in.
 * It allocates nothing, which is why each kind of target has a loop of its own.
 */
final class RosterCopies {
  private final Roster roster;
  private final int dimensions;
  private final boolean positions;

  /** Copies positions, or else velocities. */
  RosterCopies(Roster roster, int dimensions, boolean positions) {
    this.roster = roster;
    this.dimensions = dimensions;
    this.positions = positions;
  }

  static void ids(Roster roster, int[] into) {
    requireRoom(roster, into.length, 1);
    for (int rank = 0; rank < roster.count(); rank++) {
      into[rank] = roster.idAt(rank);
    }
  }

  static void species(Roster roster, int[] into) {
    requireRoom(roster, into.length, 1);
    for (int rank = 0; rank < roster.count(); rank++) {
      into[rank] = roster.speciesOf(roster.idAt(rank));
    }
  }

  void to(double[] into) {
    requireRoom(roster, into.length, dimensions);
    for (int rank = 0; rank < roster.count(); rank++) {
      for (int axis = 0; axis < dimensions; axis++) {
        into[rank * dimensions + axis] = value(rank, axis);
      }
    }
  }

  void to(float[] into) {
    requireRoom(roster, into.length, dimensions);
    for (int rank = 0; rank < roster.count(); rank++) {
      for (int axis = 0; axis < dimensions; axis++) {
        into[rank * dimensions + axis] = (float) value(rank, axis);
      }
    }
  }

  void to(DoubleBuffer into) {
    requireRoom(roster, into.remaining(), dimensions);
    for (int rank = 0; rank < roster.count(); rank++) {
      for (int axis = 0; axis < dimensions; axis++) {
        into.put(value(rank, axis));
      }
    }
  }

  void to(FloatBuffer into) {
    requireRoom(roster, into.remaining(), dimensions);
    for (int rank = 0; rank < roster.count(); rank++) {
      for (int axis = 0; axis < dimensions; axis++) {
        into.put((float) value(rank, axis));
      }
    }
  }

  private double value(int rank, int axis) {
    int id = roster.idAt(rank);
    Flock flock = roster.flockOf(id);
    return (positions ? flock.position(axis) : flock.velocity(axis))[roster.slotOf(id)];
  }

  private static void requireRoom(Roster roster, int room, int perAgent) {
    long needed = (long) perAgent * roster.count();
    if (room < needed) {
      throw new BadInputException("the copy needs room for " + needed + " numbers, not " + room);
    }
  }
}
