package org.dunlin.sense;

import java.util.Optional;
import org.dunlin.formula.Column;
import org.dunlin.formula.Condition;
import org.dunlin.formula.Index;
import org.dunlin.formula.Program;
import org.dunlin.formula.Real;
import org.dunlin.formula.VectorSupport;
import org.dunlin.space.Population;

/**
 * The kernel for agents that move one at a time: there is one observer, so the lanes hold
 * candidates.
 *
 * <p>Every eighth candidate of a run goes into the same one of eight partial sums, which are then
 * added in a fixed order. A narrower vector goes over the candidates several times, filling some of
 * the eight each time, and so ends with the same bits.
 */
final class CandidatesInLanes implements Scan {
  private static final int PARTS = VectorSupport.MOST_LANES;

  private final Pass pass;
  private final double reach;
  private final Loop loop;

  CandidatesInLanes(Pass pass, int lanes) {
    this.pass = pass;
    this.reach = pass.reach();
    Program program = new Program(Gatherer.class, lanes);
    if (lanes == PARTS) {
      writeParts(program, program.index(0));
    } else {
      program.loop(
          program.index(0), program.index(PARTS), lanes, part -> writeParts(program, part));
    }
    Column sheet = program.column(Gatherer.SHEET);
    for (int row : pass.rows()) {
      sheet.from(row + PARTS).foldInto(sheet.from(row), program.index(0), PARTS);
    }
    loop = new Loop(program);
  }

  /** Writes the loop that fills one partial sum a lane, from {@code part} on. */
  private void writeParts(Program program, Index part) {
    Index observer = program.indexArgument(Gatherer.FIRST);
    Real observerSlot = observer.toReal();
    Real lanesApart = program.laneNumbers().minus(observerSlot);
    Real stride = program.number(PARTS);
    Tally tally =
        new Tally(program, pass, pass.world().isPeriodic(), column -> column.spread(observer));
    tally.forEachRun(
        (from, to) -> {
          Index first = from.plus(part);
          Real slotsApart = first.toReal().plus(lanesApart);
          Real endApart = to.toReal().minus(observerSlot);
          program.loop(
              first,
              to,
              PARTS,
              slot -> {
                Optional<Condition> inRun =
                    program.lanes() == 1
                        ? Optional.empty()
                        : Optional.of(slotsApart.isBelow(endApart));
                tally.add(
                    column -> column.load(slot),
                    Optional.of(slotsApart).filter(apart -> pass.ownSpecies()),
                    inRun);
                program.assign(slotsApart, slotsApart.plus(stride));
              });
        });
    tally.store(part.plus(PARTS));
  }

  @Override
  public Pass pass() {
    return pass;
  }

  @Override
  public double reach() {
    return reach;
  }

  @Override
  public void gather(Population observers, int from, int to, Population others, Desk desk) {
    desk.box.locate(observers.now, from);
    others.cover(desk.box, reach, desk.candidates);
    loop.run(observers.now, from, others.now, desk, 0);
  }
}
