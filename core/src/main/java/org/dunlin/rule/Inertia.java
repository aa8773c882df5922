package org.dunlin.rule;

import org.dunlin.formula.Vector;

/** Keeps going the same way: {@code unit(v)}. */
record Inertia() implements Rule {
  static final RuleKind KIND =
      RuleKind.solitary("inertia", "Straight on: unit(v)", settings -> new Inertia());

  @Override
  public Vector force(Self self) {
    return self.velocity().unit();
  }
}
