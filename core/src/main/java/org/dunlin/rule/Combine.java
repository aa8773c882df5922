package org.dunlin.rule;

import org.dunlin.formula.Vector;
import org.dunlin.sense.Sight;
import org.dunlin.setting.Parameter;

/** How the terms of all neighbors become one force. */
enum Combine {
  SUM,
  MEAN,
  UNIT;

  static final Parameter<Combine> PARAMETER =
      Parameter.choice(
          "combine", MEAN, "The sum over the neighbors, its mean, or its direction alone");

  Vector apply(Vector sum, Sight seen) {
    return switch (this) {
      case SUM -> sum;
      case MEAN -> sum.over(seen.count());
      case UNIT -> sum.unit();
    };
  }
}
