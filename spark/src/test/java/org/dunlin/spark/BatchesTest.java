package org.dunlin.spark;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BatchesTest {
  private static final long ANY_SIZE = Long.MAX_VALUE;

  @Property(tries = 200)
  void batchesHoldEachRemainingTrialOnceAndInOrder(
      @ForAll @IntRange(min = 1, max = 40) int points,
      @ForAll @IntRange(min = 1, max = 40) int trials,
      @ForAll @IntRange(max = 100) int percentDone,
      @ForAll @IntRange(max = 50) int most,
      @ForAll @IntRange(max = 3000) int millis) {
    long total = (long) points * trials;
    long place = total * percentDone / 100;
    Batches batches = new Batches(place, total, trials, point -> 1 + point % 3);
    while (batches.hasNext()) {
      Batch batch = batches.next(most, 2);
      assertThat(batch.from()).isEqualTo(place);
      assertThat(batch.size()).isBetween(1L, (long) Math.max(1, most));
      batches.timed(batch, batch.work() * millis / 1000);
      place = batch.to();
    }
    assertThat(place).isEqualTo(total);
  }

  @Test
  void trialsGoOneByOneUntilOneIsTimed() {
    assertThat(new Batches(0, 1000, 1000, point -> 1).next(ANY_SIZE, 2).size()).isEqualTo(1);
  }

  @Test
  void aBatchLastsASecondAndAHalfAndEndsBeforeAPointOfLongTrials() {
    Batches batches = new Batches(0, 4000, 2000, point -> point == 0 ? 1 : 4096);
    batches.timed(new Batch(0, 1024, 1024), 1);

    assertThat(batches.next(ANY_SIZE, 1).size()).isEqualTo(1536);
    assertThat(batches.next(ANY_SIZE, 1).size()).isEqualTo(2000 - 1536);
    assertThat(batches.next(ANY_SIZE, 1).size()).isEqualTo(1);
  }

  @Test
  void theLastTrialsAreSharedAmongTheCores() {
    Batches batches = new Batches(900, 1000, 1000, point -> 1);
    batches.timed(new Batch(0, 900, 900), 0.001);

    assertThat(batches.next(ANY_SIZE, 10).size()).isEqualTo(10);
  }
}
