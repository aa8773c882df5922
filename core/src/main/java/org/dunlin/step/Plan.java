package org.dunlin.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dunlin.Vec;
import org.dunlin.model.Model;
import org.dunlin.model.Species;
import org.dunlin.model.Update;
import org.dunlin.motion.Motion;
import org.dunlin.sense.Scan;
import org.dunlin.sense.Sheet;

/** The rules and motion of one species, compiled. Any number of simulations may share it. */
final class Plan {
  final Needs needs;
  final Stages stages;
  final List<Scan> scans;

  /** The rows of the sheet in which the last stage leaves the new position and velocity. */
  final int positionRow;

  final int velocityRow;

  Plan(Model model, Species species, int lanes) {
    boolean synchronous = model.update() == Update.SYNCHRONOUS;
    needs = new Needs(model.world(), synchronous ? Sheet.BLOCK : 1);
    positionRow = needs.addVector();
    velocityRow = needs.addVector();
    stages = new Stages(formulas(species, model.dt()), needs, synchronous ? lanes : 1);
    scans = needs.scans(species.name(), synchronous, lanes);
  }

  /** Steer, then move. */
  private List<Consumer<SheetSelf>> formulas(Species species, double dt) {
    Motion motion = species.motion();
    if (motion.still()) {
      return List.of(
          self -> leave(self, new Motion.Moved(self.position(), self.constant(Vec.ZERO))));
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
    formulas.add(self -> leave(self, motion.move(self, self.load(velocityRow), dt)));
    return formulas;
  }

  private void leave(SheetSelf self, Motion.Moved moved) {
    self.store(positionRow, moved.position());
    self.store(velocityRow, moved.velocity());
  }
}
