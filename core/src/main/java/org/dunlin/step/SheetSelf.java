package org.dunlin.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dunlin.Vec;
import org.dunlin.formula.Column;
import org.dunlin.formula.Index;
import org.dunlin.formula.Program;
import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;
import org.dunlin.motion.Motion;
import org.dunlin.rule.Self;
import org.dunlin.sense.FlockColumns;
import org.dunlin.sense.Gauge;
import org.dunlin.sense.Question;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sight;
import org.dunlin.sense.Term;

/** The agent at one place of the sheet, inside a stage being written. What it senses is noted. */
final class SheetSelf implements Self {
  private final Program program;
  private final Needs needs;
  private final Column sheet;
  private final Index place;
  private final int dimensions;
  private final Map<Integer, Real> stored = new TreeMap<>();
  private final List<Sense> senses = new ArrayList<>();

  SheetSelf(Program program, Needs needs, Index place) {
    this.program = program;
    this.needs = needs;
    this.place = place;
    sheet = program.column(Stage.SHEET);
    dimensions = needs.world.dimensions();
  }

  @Override
  public Vector position() {
    return new FlockColumns(program, Stage.FLOCK, dimensions).position(this::own);
  }

  @Override
  public Vector velocity() {
    return new FlockColumns(program, Stage.FLOCK, dimensions).velocity(this::own);
  }

  /** Writes the agent's next state. */
  void become(Motion.Moved moved) {
    new FlockColumns(program, Stage.NEXT, dimensions)
        .store(slot(), moved.position(), moved.velocity());
  }

  /** The next state, once it is written. */
  Motion.Moved next() {
    FlockColumns next = new FlockColumns(program, Stage.NEXT, dimensions);
    return new Motion.Moved(next.position(this::own), next.velocity(this::own));
  }

  private Real own(Column column) {
    return column.load(slot());
  }

  private Index slot() {
    return place.plus(program.indexArgument(Stage.FIRST));
  }

  @Override
  public Sight sees(Sense sense) {
    senses.add(sense);
    return new Sight() {
      @Override
      public Real count() {
        return loadNumber(needs.zone(sense).wantCount());
      }

      @Override
      public Vector sum(Term term) {
        return load(needs.zone(sense).want(term));
      }
    };
  }

  @Override
  public Vector reads(Gauge gauge) {
    return load(needs.rowOf(gauge));
  }

  @Override
  public Vector asks(Question question) {
    question.sense().ifPresent(senses::add);
    return load(needs.rowsOf(question).answer());
  }

  @Override
  public Vector constant(Vec value) {
    return Vector.of(dimensions, axis -> program.number(value.get(axis)));
  }

  /** A list that fills with the senses used from now on. */
  List<Sense> watchSenses() {
    senses.clear();
    return senses;
  }

  Vector load(int row) {
    return Vector.of(dimensions, axis -> loadNumber(row + axis * needs.sheet.stride()));
  }

  void store(int row, Vector value) {
    for (int axis = 0; axis < value.dimensions(); axis++) {
      storeNumber(row + axis * needs.sheet.stride(), value.get(axis));
    }
  }

  Real loadNumber(int row) {
    Real pending = stored.get(row);
    return pending != null ? pending : sheet.from(row).load(place);
  }

  /** Keeps a value for a row. It stays in a register until {@link #flush}. */
  void storeNumber(int row, Real value) {
    stored.put(row, value);
  }

  /** Ends the stage by writing what was stored to the sheet. */
  void flush() {
    stored.forEach((row, value) -> sheet.from(row).store(place, value));
  }
}
