package org.dunlin.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dunlin.Vec;
import org.dunlin.formula.Vector;
import org.dunlin.rule.Steering;

/** The weighted sum of some rules' forces, added up in the order of the file. */
final class Blend {
  private final List<Steering> rules = new ArrayList<>();
  private final int row;

  Blend(List<Steering> all, Needs needs) {
    for (Steering rule : all) {
      if (rule.weight() != 0) {
        rules.add(rule);
      }
    }
    row = needs.addVector();
  }

  /** One formula a rule, each of which adds to the total on the sheet. */
  List<Consumer<SheetSelf>> formulas() {
    List<Consumer<SheetSelf>> formulas = new ArrayList<>();
    for (Steering rule : rules) {
      boolean first = formulas.isEmpty();
      formulas.add(
          self ->
              self.store(row, first ? rule.force(self) : self.load(row).plus(rule.force(self))));
    }
    return formulas;
  }

  Vector total(SheetSelf self) {
    return rules.isEmpty() ? self.constant(Vec.ZERO) : self.load(row);
  }
}
