package org.dunlin.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;
import org.dunlin.rule.Steering;
import org.dunlin.sense.Sense;

/** The weighted sum of the rules of one priority, added up in the order of the file. */
final class Blend {
  private final List<Steering> rules;
  private final boolean contested;
  private final int forceRow;
  private final int alertRow;

  /**
   * A blend that is {@code contested} keeps track of whether any of its rules has anyone in sight.
   */
  Blend(List<Steering> rules, boolean contested, Needs needs) {
    this.rules = rules;
    this.contested = contested;
    forceRow = needs.addVector();
    alertRow = needs.sheet.addRows(1);
  }

  /** One formula a rule, each of which adds to the total on the sheet. */
  List<Consumer<SheetSelf>> formulas() {
    List<Consumer<SheetSelf>> formulas = new ArrayList<>();
    for (Steering rule : rules) {
      boolean first = formulas.isEmpty();
      formulas.add(self -> add(rule, first, self));
    }
    return formulas;
  }

  private void add(Steering rule, boolean first, SheetSelf self) {
    List<Sense> senses = self.watchSenses();
    Vector force = rule.force(self);
    self.store(forceRow, first ? force : self.load(forceRow).plus(force));
    if (contested) {
      // A rule that looks at nobody, such as a wall's, is alert while it pushes.
      Real alert = senses.isEmpty() ? force.dot(force) : self.sees(senses.get(0)).count();
      self.storeNumber(alertRow, first ? alert : self.loadNumber(alertRow).plus(alert));
    }
  }

  /** This blend's force, unless it is contested and has nobody in sight. */
  Vector forceOr(Vector otherwise, SheetSelf self) {
    if (!contested) {
      return self.load(forceRow);
    }
    Real alert = self.loadNumber(alertRow);
    return alert.is(alert.constant(0)).choose(otherwise, self.load(forceRow));
  }

  /** Whether this blend overrides those below it, once the formulas have run for one agent. */
  boolean acts(double[] sheet) {
    return !contested || sheet[alertRow] != 0;
  }

  long priority() {
    return rules.get(0).priority();
  }
}
