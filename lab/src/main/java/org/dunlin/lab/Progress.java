package org.dunlin.lab;

import java.util.concurrent.atomic.DoubleAdder;

/** How far a job has come. Workers add to it cheaply, and a display looks when it likes. */
public final class Progress {
  private final DoubleAdder done = new DoubleAdder();

  /** Counts finished work: steps of a run, or trials and parts of trials of a sweep. */
  public void add(double work) {
    done.add(work);
  }

  /** The work finished so far. */
  public double done() {
    return done.sum();
  }
}
