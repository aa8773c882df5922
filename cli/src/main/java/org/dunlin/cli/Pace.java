package org.dunlin.cli;

import java.time.Duration;
import java.util.Optional;

/**
 * Estimates the time left from the later part of a job. The first seconds, before the code is
 * compiled, are many times slower than the rest.
 */
final class Pace {
  private record Mark(double seconds, double done) {}

  private final long total;
  private Mark older = new Mark(0, 0);
  private Mark newer = older;

  Pace(long total) {
    this.total = total;
  }

  /** Notes how much is done by now. A mark is kept each time that the job's age doubles. */
  synchronized void note(double seconds, double done) {
    if (seconds >= 2 * newer.seconds()) {
      older = newer;
      newer = new Mark(seconds, done);
    }
  }

  /** The time that the rest needs, if any work has been seen to go by. */
  synchronized Optional<Duration> timeLeft(double seconds, double done) {
    note(seconds, done);
    if (done <= older.done()) {
      return Optional.empty();
    }
    double secondsEach = (seconds - older.seconds()) / (done - older.done());
    return Optional.of(Duration.ofSeconds(Math.round(secondsEach * ((double) total - done))));
  }
}
