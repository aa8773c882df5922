package org.dunlin.sense;

import java.util.Optional;
import java.util.function.Consumer;
import org.dunlin.formula.Index;
import org.dunlin.formula.Program;
import org.dunlin.formula.Real;
import org.dunlin.space.Population;
import org.dunlin.world.World;
import org.jspecify.annotations.Nullable;

/**
 * The kernel for synchronous steps: each lane holds one observer, and each candidate is shown to
 * all lanes in turn.
 *
 * <p>An observer so adds up its neighbors in slot order, whoever shares its vector and however many
 * other candidates come by. The bits cannot depend on the vector's width or on the threads.
 */
final class ObserversInLanes implements Scan {
  private final Pass pass;
  private final int lanes;
  private final double reach;
  private final Loop anywhere;

  /** Spares the arithmetic of periodic edges. It exists where enough of the world is inland. */
  private final @Nullable Loop inland;

  ObserversInLanes(Pass pass, int lanes) {
    this.pass = pass;
    this.lanes = lanes;
    World world = pass.world();
    reach = pass.reach();
    anywhere = write(pass, lanes, world.isPeriodic());
    inland =
        world.isPeriodic() && Math.min(world.size(0), world.size(1)) > (lanes == 1 ? 4 : 12) * reach
            ? write(pass, lanes, false)
            : null;
  }

  static Loop write(Pass pass, int lanes, boolean wrapped) {
    Program program = new Program(Gatherer.class, lanes);
    Index first = program.indexArgument(Gatherer.FIRST);
    Tally tally = new Tally(program, pass, wrapped, column -> column.load(first));
    tally.forEachRun(
        (from, to) ->
            program.loop(from, to, 1, slot -> writeCandidate(program, pass, tally, slot)));
    tally.store(program.indexArgument(Gatherer.PLACE));
    return new Loop(program);
  }

  /** Only the few candidates that are in the lanes themselves pay for the test of identity. */
  private static void writeCandidate(Program program, Pass pass, Tally tally, Index slot) {
    Consumer<Optional<Real>> add =
        slotsApart -> tally.add(column -> column.spread(slot), slotsApart, Optional.empty());
    if (!pass.ownSpecies()) {
      add.accept(Optional.empty());
      return;
    }
    Index lane = slot.minus(program.indexArgument(Gatherer.FIRST));
    program.ifLane(
        lane,
        () -> add.accept(Optional.of(lane.toReal().minus(program.laneNumbers()))),
        () -> add.accept(Optional.empty()));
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
    int stretchEnd = from;
    for (int first = from, end; first < to; first = end) {
      if (first == stretchEnd) {
        stretchEnd = Math.min(to, observers.stretchEnd(first));
      }
      end = Math.min(first + lanes, stretchEnd);
      boolean clear = pass.ownSpecies() && others.coverInland(first, end, reach, desk.candidates);
      if (!clear) {
        desk.box.enclose(observers.before, first, end);
        others.cover(desk.box, reach, desk.candidates);
        clear = inland != null && desk.box.isClearOfEdges(pass.world(), reach);
      }
      Loop loop = clear && inland != null ? inland : anywhere;
      // Lanes past the end write into the next observers' places, which the next call overwrites.
      loop.run(observers.before, first, others.before, desk, first - from);
    }
  }
}
