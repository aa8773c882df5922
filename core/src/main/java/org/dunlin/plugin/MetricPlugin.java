package org.dunlin.plugin;

/** A number that describes a flock, to be written, plotted and studied like any other metric. */
public non-sealed interface MetricPlugin extends Plugin {
  /** Its value for the living of the measured species, who may be none; NaN if it is undefined. */
  double measure(Snapshot flock);
}
