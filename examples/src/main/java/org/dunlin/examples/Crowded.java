package org.dunlin.examples;

import org.dunlin.plugin.MetricPlugin;
import org.dunlin.plugin.Snapshot;

/** The share of the flock that has someone within a distance of 1. */
public final class Crowded implements MetricPlugin {
  @Override
  public String name() {
    return "crowded";
  }

  @Override
  public double measure(Snapshot flock) {
    double crowded = 0;
    for (int i = 0; i < flock.count(); i++) {
      if (!flock.neighbors(i, 1).isEmpty()) {
        crowded++;
      }
    }
    return crowded / flock.count();
  }
}
