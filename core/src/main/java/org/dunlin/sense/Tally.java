package org.dunlin.sense;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.dunlin.formula.Column;
import org.dunlin.formula.Condition;
import org.dunlin.formula.Index;
import org.dunlin.formula.Program;
import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;
import org.dunlin.formula.VectorSupport;

/**
 * The running sums of one pass, and the formula that adds one pair of observer and candidate to
 * them. Every kernel, of any width and for any update order, is a loop around this formula.
 */
final class Tally {
  private final Program program;
  private final Pass pass;

  private final FlockColumns others;
  private final UnaryOperator<Vector> offsetTo;
  private final Vector velocity;
  private final Map<Integer, Real> sumsByRow = new LinkedHashMap<>();

  /** Writes the start of a kernel: reads the observers in the given way, and clears the sums. */
  Tally(Program program, Pass pass, boolean wrapped, Function<Column, Real> readObserver) {
    this.program = program;
    this.pass = pass;

    int dimensions = pass.world().dimensions();
    FlockColumns observers = new FlockColumns(program, Gatherer.OBSERVERS, dimensions);
    others = new FlockColumns(program, Gatherer.OTHERS, dimensions);
    offsetTo = Offsets.from(observers.position(readObserver), pass.world(), wrapped);
    velocity = observers.velocity(readObserver);
    for (int row : pass.rows()) {
      sumsByRow.put(row, program.zero());
    }
  }

  /** Writes a loop over the runs of candidates; the body gets the first slot and end of each. */
  void forEachRun(BiConsumer<Index, Index> body) {
    program.loop(
        program.index(0),
        program.indexField(Gatherer.CANDIDATES, "length"),
        2,
        run ->
            body.accept(
                program.indexElement(Gatherer.CANDIDATES, "bounds", run),
                program.indexElement(Gatherer.CANDIDATES, "bounds", run.plus(1))));
  }

  /**
   * Adds one candidate a lane.
   *
   * @param slotsApart the candidate's slot less the observer's, if the two may be the same agent
   * @param real where the lane holds a candidate at all, if that is in doubt
   */
  void add(
      Function<Column, Real> readCandidate, Optional<Real> slotsApart, Optional<Condition> real) {
    Vector offset = offsetTo.apply(others.position(readCandidate));
    Real squared = offset.dot(offset);
    for (Zone zone : pass.zones()) {
      boolean asZeros = real.isEmpty() && isBestAddedAsZeros(zone);
      Real most = program.number(zone.sense().radius() * zone.sense().radius());
      Condition near = asZeros ? squared.isAtMostWithoutBranch(most) : squared.isAtMost(most);
      Condition inZone = narrowed(near, zone.sense(), offset, squared, slotsApart);
      Condition seen = real.isPresent() ? inZone.and(real.get()) : inZone;
      Peer neighbor = new Candidate(offset, squared, () -> others.velocity(readCandidate));
      if (asZeros) {
        Real share = seen.chooseWithoutBranch(program.one(), program.zero());
        addTerms(zone, neighbor, (sum, term) -> sum.plus(term.times(share)));
      } else if (program.lanes() > 1) {
        addTerms(zone, neighbor, (sum, term) -> sum.plusWhere(seen, term));
      } else {
        program.ifAny(seen, () -> addTerms(zone, neighbor, Real::plus));
      }
    }
  }

  /**
   * Whether to multiply terms by 0 or 1. Only the widest vectors have a masked addition. Scalar
   * code can branch instead, except in the widest zone, where the outcome is a toss-up.
   */
  private boolean isBestAddedAsZeros(Zone zone) {
    int lanes = program.lanes();
    return zone.isPlain()
        && (lanes == 1 ? zone.sense().radius() == pass.reach() : lanes < VectorSupport.MOST_LANES);
  }

  /** Adds a sense's other tests to that of its radius. */
  private Condition narrowed(
      Condition near, Sense sense, Vector offset, Real squared, Optional<Real> slotsApart) {
    Condition holds = near;
    if (sense.view() < 360) {
      // o·v ≥ |o| |v| cos(view/2), squared with the sign kept. At rest it reads 0 ≥ 0.
      Real along = offset.dot(velocity);
      Real threshold = squared.times(velocity.dot(velocity).times(sense.signedSquareOfCosine()));
      holds = holds.and(threshold.isAtMost(along.times(along.abs())));
    }
    if (sense.inner() > 0) {
      holds = holds.and(program.number(sense.inner() * sense.inner()).isBelow(squared));
      return slotsApart.isPresent() && sense.self()
          ? holds.or(slotsApart.get().is(program.zero()))
          : holds;
    }
    return slotsApart.isPresent() && !sense.self()
        ? holds.and(slotsApart.get().isNot(program.zero()))
        : holds;
  }

  private void addTerms(Zone zone, Peer neighbor, BinaryOperator<Real> plus) {
    zone.countRow().ifPresent(row -> accumulate(row, program.one(), plus));
    zone.termRows()
        .forEach(
            (term, row) -> {
              Vector value = term.of(neighbor);
              for (int axis = 0; axis < value.dimensions(); axis++) {
                accumulate(row + axis * zone.stride(), value.get(axis), plus);
              }
            });
  }

  private void accumulate(int row, Real value, BinaryOperator<Real> plus) {
    Real sum = Objects.requireNonNull(sumsByRow.get(row));
    program.assign(sum, plus.apply(sum, value));
  }

  /** Writes every sum into its row of the sheet, one lane after another from {@code place} on. */
  void store(Index place) {
    Column sheet = program.column(Gatherer.SHEET);
    sumsByRow.forEach((row, sum) -> sheet.from(row).store(place, sum));
  }

  private record Candidate(Vector offset, Real squared, Supplier<Vector> readVelocity)
      implements Peer {
    @Override
    public Real distance() {
      return squared.sqrt();
    }

    @Override
    public Vector velocity() {
      return readVelocity.get();
    }
  }
}
