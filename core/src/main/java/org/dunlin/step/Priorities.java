package org.dunlin.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.dunlin.Vec;
import org.dunlin.formula.Vector;
import org.dunlin.rule.Steering;

/**
 * The total force of some rules: equal priorities blend, and the highest with anyone in sight wins.
 */
final class Priorities {
  private final List<Blend> lowestFirst = new ArrayList<>();

  /** Takes the rules that are switched on, and that act before or else after the limits. */
  Priorities(List<Steering> rules, boolean afterLimits, Needs needs) {
    Map<Long, List<Steering>> byPriority = new TreeMap<>();
    for (Steering rule : rules) {
      if (rule.weight() != 0 && rule.afterLimits() == afterLimits) {
        byPriority.computeIfAbsent(rule.priority(), priority -> new ArrayList<>()).add(rule);
      }
    }
    for (List<Steering> equals : byPriority.values()) {
      lowestFirst.add(new Blend(equals, !lowestFirst.isEmpty(), needs));
    }
  }

  /** The formulas that must run before {@link #total}. */
  List<Consumer<SheetSelf>> formulas() {
    List<Consumer<SheetSelf>> formulas = new ArrayList<>();
    for (Blend blend : lowestFirst) {
      formulas.addAll(blend.formulas());
    }
    return formulas;
  }

  boolean isEmpty() {
    return lowestFirst.isEmpty();
  }

  Vector total(SheetSelf self) {
    Vector total = self.constant(Vec.ZERO);
    for (Blend blend : lowestFirst) {
      total = blend.forceOr(total, self);
    }
    return total;
  }

  /** Whether another priority than this rule's acts, once the formulas have run for one agent. */
  boolean outranks(Steering rule, double[] sheet) {
    long acting = rule.priority();
    for (Blend blend : lowestFirst) {
      acting = blend.acts(sheet) ? blend.priority() : acting;
    }
    return acting != rule.priority();
  }
}
