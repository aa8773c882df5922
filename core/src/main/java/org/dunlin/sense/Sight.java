package org.dunlin.sense;

import org.dunlin.formula.Real;
import org.dunlin.formula.Vector;

/** The neighbors that one sense finds. Only the sums that some rule asks for are gathered. */
public interface Sight {
  /** How many there are. */
  Real count();

  /** A term, added up over them. */
  Vector sum(Term term);

  /** A term's mean over them; zero if there are none. */
  default Vector mean(Term term) {
    return sum(term).over(count());
  }
}
