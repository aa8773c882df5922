import org.dunlin.Simulation;
import org.dunlin.lab.Scenarios;

/** Loads a built-in scenario with 30 boids, and prints how many fly. */
public class Study {
  public static void main(String[] args) {
    try (Simulation flock = Simulation.start(Scenarios.load("nguyen").with("boid.count", 30), 1)) {
      flock.advance(5);
      System.out.println(flock.count());
    }
  }
}
