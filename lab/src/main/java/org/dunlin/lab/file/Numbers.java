package org.dunlin.lab.file;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Spells numbers the same way on every Java, which {@link Double#toString} does not. */
public final class Numbers {
  private Numbers() {}

  /** The fewest digits that read back to the same double. */
  public static String shortest(double value) {
    return NumberOutput.toString(value, /* useFastWriter= */ true);
  }
}
