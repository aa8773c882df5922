package org.dunlin.rule;

import org.dunlin.Vec;
import org.dunlin.formula.Vector;
import org.dunlin.sense.Gauge;
import org.dunlin.sense.Question;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sight;

/** The agent that a formula is about, and all that it can sense. */
public interface Self {
  /** Where it is. */
  Vector position();

  /** How it moves. */
  Vector velocity();

  /** The neighbors that a sense finds. */
  Sight sees(Sense sense);

  /** A vector that plain Java works out for it. */
  Vector reads(Gauge gauge);

  /** The force that a user's rule works out for it. */
  Vector asks(Question question);

  /** A constant. */
  Vector constant(Vec value);
}
