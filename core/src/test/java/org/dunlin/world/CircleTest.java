package org.dunlin.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CircleTest {
  @Test
  void sinesAndCosinesAgreeWithStrictMathAllRound() {
    for (int i = -4000; i <= 4000; i++) {
      double turns = i / 4000.0;
      assertThat(Circle.sin(turns)).isCloseTo(StrictMath.sin(2 * Math.PI * turns), within(2e-15));
      assertThat(Circle.cos(turns)).isCloseTo(StrictMath.cos(2 * Math.PI * turns), within(2e-15));
    }
  }
}
