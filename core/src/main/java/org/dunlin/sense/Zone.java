package org.dunlin.sense;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** One sense with the sums that rules want of it, and the rows of the sheet where they go. */
public final class Zone {
  private final Sense sense;
  private final Sheet sheet;
  private final int dimensions;
  private final Map<Term, Integer> termRows = new LinkedHashMap<>();
  private OptionalInt countRow = OptionalInt.empty();

  /** A zone of which nothing is wanted yet. */
  public Zone(Sense sense, Sheet sheet, int dimensions) {
    this.sense = sense;
    this.sheet = sheet;
    this.dimensions = dimensions;
  }

  /** Whom it holds. */
  public Sense sense() {
    return sense;
  }

  /** Asks for the count, and returns its row. */
  public int wantCount() {
    if (countRow.isEmpty()) {
      countRow = OptionalInt.of(sheet.addRows(1));
    }
    return countRow.getAsInt();
  }

  /** Asks for a sum, and returns the row of its first component. */
  public int want(Term term) {
    return termRows.computeIfAbsent(term, wanted -> sheet.addRows(dimensions));
  }

  /** Whether its terms are free to work out, and finite for any candidate. */
  boolean isPlain() {
    return Set.<Term>of(Term.Plain.OFFSET, Term.Plain.VELOCITY).containsAll(termRows.keySet());
  }

  OptionalInt countRow() {
    return countRow;
  }

  Map<Term, Integer> termRows() {
    return termRows;
  }

  int stride() {
    return sheet.stride();
  }
}
