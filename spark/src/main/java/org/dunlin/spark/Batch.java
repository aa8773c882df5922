package org.dunlin.spark;

import java.io.Serializable;

/**
 * The trials of one task.
 *
 * @param from the place of the first
 * @param to the place after the last
 * @param work their size in agent-steps, by which the lengths of other trials are foretold
 */
record Batch(long from, long to, double work) implements Serializable {
  long size() {
    return to - from;
  }
}
