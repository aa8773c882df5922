package org.dunlin.step;

import org.dunlin.Vec;
import org.dunlin.formula.Column;
import org.dunlin.formula.Index;
import org.dunlin.formula.Program;
import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;
import org.dunlin.rule.Self;
import org.dunlin.sense.FlockColumns;
import org.dunlin.sense.Gauge;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sight;
import org.dunlin.sense.Term;

/** The agent at one place of the sheet, inside a stage being written. What it senses is noted. */
final class SheetSelf implements Self {
  private final Program program;
  private final Needs needs;
  private final Column sheet;
  private final Index place;
  private final Vector position;
  private final Vector velocity;

  SheetSelf(Program program, Needs needs, Index place) {
    this.program = program;
    this.needs = needs;
    this.place = place;
    sheet = program.column(Stage.SHEET);
    FlockColumns flock = new FlockColumns(program, Stage.FLOCK, needs.world.dimensions());
    Index slot = place.plus(program.indexArgument(Stage.FIRST));
    position = flock.position(column -> column.load(slot));
    velocity = flock.velocity(column -> column.load(slot));
  }

  @Override
  public Vector position() {
    return position;
  }

  @Override
  public Vector velocity() {
    return velocity;
  }

  @Override
  public Sight sees(Sense sense) {
    return new Sight() {
      @Override
      public Real count() {
        return sheet.from(needs.zone(sense).wantCount()).load(place);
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
  public Vector constant(Vec value) {
    return Vector.of(position.dimensions(), axis -> program.number(value.get(axis)));
  }

  Vector load(int row) {
    return Vector.of(
        position.dimensions(), axis -> sheet.from(row + axis * needs.sheet.stride()).load(place));
  }

  void store(int row, Vector value) {
    for (int axis = 0; axis < value.dimensions(); axis++) {
      sheet.from(row + axis * needs.sheet.stride()).store(place, value.get(axis));
    }
  }
}
