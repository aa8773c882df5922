package org.dunlin.metric;

import org.dunlin.world.Flock;

/** What the velocities alone tell: how fast the agents fly, and how nearly the same way. */
final class Flow extends Survey.Finding {
  double speed;
  double flockSpeed;
  double polarization;

  @Override
  void make(Survey survey) {
    Flock flock = survey.now();
    double speeds = 0;
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    double headingX = 0;
    double headingY = 0;
    double headingZ = 0;
    int moving = 0;
    int known = flock.count;
    for (int slot = 0; slot < flock.count; slot++) {
      double vx = flock.vx[slot];
      double vy = flock.vy[slot];
      double vz = flock.dimensions == 3 ? flock.vz[slot] : 0;
      double length = Spread.length(vx, vy, vz);
      if (length > 0) {
        moving++;
        speeds += length;
        sumX += vx;
        sumY += vy;
        sumZ += vz;
        double inverse = 1 / length;
        headingX += vx * inverse;
        headingY += vy * inverse;
        headingZ += vz * inverse;
      } else if (Double.isNaN(length)) {
        known--;
      }
    }
    speed = speeds / known;
    flockSpeed = Spread.length(sumX, sumY, sumZ) / known;
    polarization =
        moving < 2 ? Double.NaN : Math.min(1, Spread.length(headingX, headingY, headingZ) / moving);
  }
}
