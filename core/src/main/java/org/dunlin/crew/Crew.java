package org.dunlin.crew;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on a fixed set of threads, the caller's among them.
 *
 * <p>A step hands over several times in a few milliseconds, so a worker spins briefly before it
 * sleeps, and nothing is allocated. The JDK's pools do neither.
 */
public final class Crew implements AutoCloseable {
  /** Work that comes in numbered pieces. No result may depend on which worker ran a piece. */
  public interface Job {
    /** Runs one task; worker 0 is the caller. */
    void run(int task, int worker);
  }

  private static final long SPIN_NANOS = 200_000;

  private final @Nullable Thread[] helpers;
  private final AtomicInteger unclaimed = new AtomicInteger();
  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile Job job = (task, worker) -> {};
  private volatile @Nullable Throwable failure;
  private volatile boolean closed;

  /** A crew of that many threads. The extra ones start when first needed. */
  public Crew(int size) {
    helpers = new Thread[size - 1];
  }

  /** How many threads there are. */
  public int size() {
    return helpers.length + 1;
  }

  /** Runs tasks 0 to {@code tasks - 1} in any order, and returns when all are done. */
  public void run(int tasks, Job work) {
    if (tasks <= 1 || helpers.length == 0 || closed) {
      for (int task = 0; task < tasks; task++) {
        work.run(task, 0);
      }
      return;
    }
    job = work;
    unfinished.set(tasks);
    unclaimed.set(tasks);
    for (int i = 0; i < Math.min(helpers.length, tasks - 1); i++) {
      LockSupport.unpark(helper(i));
    }
    drain(0);
    long began = System.nanoTime();
    while (unfinished.get() > 0) {
      if (System.nanoTime() - began < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(SPIN_NANOS / 4);
      }
    }
    rethrow();
  }

  private void rethrow() {
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private Thread helper(int index) {
    Thread thread = helpers[index];
    if (thread == null) {
      thread = new Thread(() -> serve(index + 1), "dunlin-step-" + (index + 1));
      thread.setDaemon(true);
      thread.start();
      helpers[index] = thread;
    }
    return thread;
  }

  private void serve(int worker) {
    while (!closed) {
      drain(worker);
      long began = System.nanoTime();
      while (unclaimed.get() == 0 && !closed) {
        if (System.nanoTime() - began < SPIN_NANOS) {
          Thread.onSpinWait();
        } else {
          LockSupport.park(this);
        }
      }
    }
  }

  private void drain(int worker) {
    for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
      if (unclaimed.compareAndSet(left, left - 1)) {
        try {
          job.run(left - 1, worker);
        } catch (RuntimeException | Error e) {
          failure = e;
        } finally {
          unfinished.decrementAndGet();
        }
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    for (Thread thread : helpers) {
      LockSupport.unpark(thread);
    }
  }
}
