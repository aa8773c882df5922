package org.dunlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RenderLoopTest {
  private static final Scenario SEEKERS =
      Scenario.builder()
          .set("world", Map.of("size", List.of(100, 100), "edges", "open"))
          .species("boid", 100)
          .rule("boid", "wander", Map.of("weight", 0))
          .rule("boid", "seek", Map.of())
          .build();

  @Test
  void aBuilderKeepsRulesInTheOrderGiven() {
    assertThat(SEEKERS.get("species.boid.rules").toString())
        .containsSubsequence("wander=", "seek=");
  }

  @Test
  void aGoalAndDtChangeBetweenSteps() {
    try (Simulation flock = Scenes.start(SEEKERS, Scenes.boid(10, 10, 0, 0))) {
      flock.set("seek.goal", Vec.of(10, 90));
      flock.set("dt", 0.5);
      flock.advance(1);
      assertThat(flock.agent(0).orElseThrow().velocity()).isEqualTo(Vec.of(0, 0.5));
    }
  }

  @Test
  void everyKindOfTargetGetsTheLivingInIdOrder() {
    try (Simulation flock =
        Scenes.start(
            SEEKERS, Scenes.boid(9, 8, 7, 6), Scenes.boid(0, 0, 0, 0), Scenes.boid(1, 2, 3, 4))) {
      flock.remove(1);
      float[] floats = new float[4];
      flock.copyVelocities(floats);
      FloatBuffer mixed = ByteBuffer.allocateDirect(8 * Float.BYTES).asFloatBuffer();
      flock.copyPositions(mixed);
      flock.copyVelocities(mixed);
      DoubleBuffer doubles = DoubleBuffer.allocate(5).position(1);
      flock.copyPositions(doubles);

      assertThat(floats).containsExactly(7, 6, 3, 4);
      assertThat(mixed.flip()).isEqualTo(FloatBuffer.wrap(new float[] {9, 8, 1, 2, 7, 6, 3, 4}));
      assertThat(doubles.array()).containsExactly(0, 9, 8, 1, 2);
      assertThatThrownBy(() -> flock.copyPositions(doubles))
          .hasMessageContaining("room for 4 numbers, not 0");
    }
  }

  @Test
  void copyingAllocatesNothing() {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] doubles = new double[200];
    FloatBuffer floats = FloatBuffer.allocate(200);
    long allocated = 0;
    try (Simulation flock = Simulation.start(SEEKERS, 1)) {
      for (int frame = -10; frame < 500; frame++) {
        flock.advance(1);
        long before = threads.getCurrentThreadAllocatedBytes();
        flock.copyPositions(floats.clear());
        flock.copyVelocities(doubles);
        allocated += frame < 0 ? 0 : threads.getCurrentThreadAllocatedBytes() - before;
      }
    }
    // Less than the smallest object a frame. The JIT itself allocates a few now and then.
    assertThat(allocated).isLessThan(16 * 500);
  }
}
