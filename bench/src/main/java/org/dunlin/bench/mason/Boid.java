package org.dunlin.bench.mason;

import sim.engine.SimState;
import sim.engine.Steppable;
import sim.field.continuous.Continuous2D;
import sim.util.Bag;
import sim.util.Double2D;

/**
 * One bird. With n others in sight at offsets o, {@code v = unit(v + (0.03 Σ o + 0.05 Σ v_j − 0.015
 * Σ_{within 1} o) / max(n, 1))}.
 */
final class Boid implements Steppable {
  private static final double COHESION = 0.03;
  private static final double ALIGNMENT = 0.05;
  private static final double SEPARATION = 0.015;
  private static final double CROWDED = 1;

  Double2D position;
  Double2D velocity;
  private Double2D nextVelocity;

  Boid(Double2D position, Double2D velocity) {
    this.position = position;
    this.velocity = velocity;
    this.nextVelocity = velocity;
  }

  @Override
  public void step(SimState state) {
    steer((MasonFlock) state);
    move((MasonFlock) state);
  }

  void steer(MasonFlock flock) {
    Continuous2D field = flock.field;
    Bag candidates = flock.candidatesAround(position);
    int seen = 0;
    double forceX = 0;
    double forceY = 0;
    for (int i = 0; i < candidates.numObjs; i++) {
      Boid other = (Boid) candidates.objs[i];
      double dx = field.tdx(other.position.x, position.x);
      double dy = field.tdy(other.position.y, position.y);
      double squared = dx * dx + dy * dy;
      if (squared <= flock.sight * flock.sight && !other.equals(this)) {
        double pull = squared <= CROWDED * CROWDED ? COHESION - SEPARATION : COHESION;
        forceX += pull * dx + ALIGNMENT * other.velocity.x;
        forceY += pull * dy + ALIGNMENT * other.velocity.y;
        seen++;
      }
    }
    double vx = velocity.x + forceX / Math.max(seen, 1);
    double vy = velocity.y + forceY / Math.max(seen, 1);
    double speed = Math.sqrt(vx * vx + vy * vy);
    nextVelocity = speed > 0 ? new Double2D(vx / speed, vy / speed) : velocity;
  }

  void move(MasonFlock flock) {
    Continuous2D field = flock.field;
    velocity = nextVelocity;
    position = new Double2D(field.stx(position.x + velocity.x), field.sty(position.y + velocity.y));
    field.setObjectLocation(this, position);
  }
}
