package org.dunlin.metric;

import org.dunlin.world.Flock;
import org.dunlin.world.World;

/** How nearly the agents circle their center the same way. */
final class Milling extends Survey.Finding {
  double milling;

  @Override
  void make(Survey survey) {
    Flock flock = survey.now();
    World world = survey.world();
    double[] center = survey.spread().center;
    boolean deep = flock.dimensions == 3;
    double aboutX = 0;
    double aboutY = 0;
    double aboutZ = 0;
    int known = flock.count;
    for (int slot = 0; slot < flock.count; slot++) {
      double x = world.offset(0, center[0], flock.x[slot]);
      double y = world.offset(1, center[1], flock.y[slot]);
      double z = deep ? world.offset(2, center[2], flock.z[slot]) : 0;
      double vx = flock.vx[slot];
      double vy = flock.vy[slot];
      double vz = deep ? flock.vz[slot] : 0;
      double lengths = Spread.length(x, y, z) * Spread.length(vx, vy, vz);
      if (lengths > 0) {
        aboutX += (y * vz - z * vy) / lengths;
        aboutY += (z * vx - x * vz) / lengths;
        aboutZ += (x * vy - y * vx) / lengths;
      } else if (Double.isNaN(lengths)) {
        known--;
      }
    }
    milling = Math.min(1, Spread.length(aboutX, aboutY, aboutZ) / known);
  }
}
