package org.dunlin.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dunlin.model.Model;
import org.dunlin.model.Species;
import org.dunlin.model.Update;
import org.dunlin.motion.Motion;
import org.dunlin.sense.Pass;
import org.dunlin.sense.Scan;
import org.dunlin.sense.Sheet;

/** The rules and motion of one species, compiled. Any number of simulations may share it. */
final class Plan {
  final Needs needs;
  final Stages stages;
  final List<Scan> scans = new ArrayList<>();

  /** The rows of the sheet in which the last stage leaves the new position and velocity. */
  final int positionRow;

  final int velocityRow;

  Plan(Model model, Species species, int lanes) {
    boolean synchronous = model.update() == Update.SYNCHRONOUS;
    needs = new Needs(model.world(), synchronous ? Sheet.BLOCK : 1);
    positionRow = needs.addVector();
    velocityRow = needs.addVector();
    Blend blend = new Blend(species.rules(), needs);
    List<Consumer<SheetSelf>> formulas = new ArrayList<>(blend.formulas());
    formulas.add(
        self -> {
          Motion.Moved moved = species.motion().move(self, blend.total(self), model.dt());
          self.store(positionRow, moved.position());
          self.store(velocityRow, moved.velocity());
        });
    stages = new Stages(formulas, needs, synchronous ? lanes : 1);
    for (Pass pass : needs.passes(species.name())) {
      scans.add(Scan.of(pass, synchronous, lanes));
    }
  }
}
