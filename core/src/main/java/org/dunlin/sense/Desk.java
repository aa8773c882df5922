package org.dunlin.sense;

import org.dunlin.space.Box;
import org.dunlin.space.Ranges;

/** The scratch space of one thread. */
public final class Desk {
  /** The numbers for the block at hand, laid out as a {@link Sheet}. */
  public final double[] sheet;

  /** Where a {@link Gauge} leaves its value. */
  public final Reading reading = new Reading();

  final Box box = new Box();
  final Ranges candidates = new Ranges();
  final Shortlist shortlist = new Shortlist();

  /** How far the last observer had to look for its nearest few. */
  double nearestGuess;

  /** A desk with a sheet of that length. */
  public Desk(int sheetSize) {
    sheet = new double[sheetSize];
  }
}
