package org.dunlin.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dunlin.Vec;
import org.dunlin.formula.Condition;
import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;
import org.dunlin.model.Model;
import org.dunlin.model.Species;
import org.dunlin.model.Update;
import org.dunlin.motion.Motion;
import org.dunlin.sense.Scan;
import org.dunlin.sense.Sheet;
import org.dunlin.world.Edges;
import org.dunlin.world.World;

/** The rules and motion of one species, compiled. Any number of simulations may share it. */
final class Plan {
  final Needs needs;
  final Stages stages;
  final List<Scan> scans;

  private final int velocityRow;

  /** The row that is 0 for an agent that has neither met an edge nor blown up. */
  final int troubleRow;

  Plan(Model model, Species species, int lanes) {
    boolean synchronous = model.update() == Update.SYNCHRONOUS;
    needs = new Needs(model.world(), synchronous ? Sheet.BLOCK : 1);

    velocityRow = needs.addVector();
    troubleRow = needs.sheet.addRows(1);
    stages = new Stages(formulas(species, model.dt()), needs, synchronous ? lanes : 1);
    scans = needs.scans(species.name(), synchronous, lanes);
  }

  /** Steer, then move. */
  private List<Consumer<SheetSelf>> formulas(Species species, double dt) {
    Motion motion = species.motion();
    if (motion.still()) {
      return List.of(
          self -> self.become(new Motion.Moved(self.position(), self.constant(Vec.ZERO))),
          this::check);
    }
    Priorities early = new Priorities(species.rules(), false, needs);
    Priorities late = new Priorities(species.rules(), true, needs);
    List<Consumer<SheetSelf>> formulas = new ArrayList<>(early.formulas());
    formulas.addAll(late.formulas());
    formulas.add(self -> self.store(velocityRow, motion.wanted(self, early.total(self), dt)));
    formulas.add(self -> self.store(velocityRow, motion.limited(self, self.load(velocityRow), dt)));
    if (!late.isEmpty()) {
      formulas.add(
          self -> self.store(velocityRow, self.load(velocityRow).plus(late.total(self).times(dt))));
    }
    formulas.add(self -> self.become(motion.move(self, self.load(velocityRow), dt)));
    formulas.add(this::check);
    return formulas;
  }

  private void check(SheetSelf self) {
    Motion.Moved next = self.next();
    Vector position = next.position();
    Vector velocity = next.velocity();
    World world = needs.world;
    boolean open = world.edges() == Edges.OPEN;
    Real largest = position.get(0).constant(World.LARGEST_NUMBER);
    Condition fine = velocity.dot(velocity).isBelow(largest);
    for (int axis = 0; axis < world.dimensions(); axis++) {
      Real place = position.get(axis);
      fine =
          fine.and(
              open
                  ? place.abs().isBelow(largest)
                  : place
                      .constant(0)
                      .isAtMost(place)
                      .and(place.isBelow(place.constant(world.size(axis)))));
    }
    self.storeNumber(troubleRow, fine.choose(largest.constant(0), largest));
  }
}
