package org.dunlin.bench.mason;

import java.util.ArrayList;
import java.util.List;
import org.dunlin.Simulation;
import sim.engine.SimState;
import sim.field.continuous.Continuous2D;
import sim.util.Bag;
import sim.util.Double2D;

/** {@code abm-small} or {@code abm-large} on MASON's schedule and its toroidal field. */
public final class MasonFlock extends SimState {
  final double sight;
  final Continuous2D field;
  final List<Boid> boids = new ArrayList<>();
  private final Bag candidates = new Bag();
  private boolean stockQuery;

  /** The cell is the quickest width tried, and divides the side, so that wrapping is exact. */
  private MasonFlock(double side, double sight, double cell) {
    super(1);
    this.sight = sight;
    this.field = new Continuous2D(cell, side, side);
  }

  /** Starts the named model from the present state of {@code twin}, under the named update. */
  public static MasonFlock copyOf(Simulation twin, String scenario, String update) {
    MasonFlock flock =
        switch (scenario) {
          case "abm-small" -> new MasonFlock(100, 5, 10);
          case "abm-large" -> new MasonFlock(150, 15, 15);
          default -> throw new IllegalArgumentException("no MASON twin of " + scenario);
        };
    double[] positions = new double[2 * twin.count()];
    double[] velocities = new double[2 * twin.count()];
    twin.copyPositions(positions);
    twin.copyVelocities(velocities);
    flock.start();
    for (int i = 0; i < positions.length; i += 2) {
      Double2D position = new Double2D(positions[i], positions[i + 1]);
      flock.add(new Boid(position, new Double2D(velocities[i], velocities[i + 1])), update);
    }
    return flock;
  }

  /** Finds neighbors the way that MASON offers for the purpose, which is slower. */
  public void useStockQuery() {
    stockQuery = true;
  }

  /** Takes that many steps. */
  public void advance(int steps) {
    for (int step = 0; step < steps; step++) {
      schedule.step(this);
    }
  }

  /**
   * Everyone in the cells that sight touches; the boid tests each distance. MASON's own exact query
   * is slower, because it looks up every candidate's position in a hash table.
   */
  Bag candidatesAround(Double2D position) {
    return stockQuery
        ? field.getNeighborsExactlyWithinDistance(position, sight, true, true, true, candidates)
        : field.getNeighborsWithinDistance(position, sight, true, false, candidates);
  }

  /** MASON runs lower orderings first, and shuffles those that are equal. */
  private void add(Boid boid, String update) {
    switch (update) {
      case "shuffled" -> schedule.scheduleRepeating(boid);
      case "in-order" -> schedule.scheduleRepeating(boid, boids.size(), 1);
      case "synchronous" -> {
        if (boids.isEmpty()) {
          schedule.scheduleRepeating(state -> stepTogether());
        }
      }
      default -> throw new IllegalArgumentException("no update " + update);
    }
    boids.add(boid);
    field.setObjectLocation(boid, boid.position);
  }

  private void stepTogether() {
    boids.forEach(boid -> boid.steer(this));
    boids.forEach(boid -> boid.move(this));
  }
}
