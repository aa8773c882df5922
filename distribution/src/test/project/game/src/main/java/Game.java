import java.util.List;
import java.util.Map;
import org.dunlin.Scenario;
import org.dunlin.Simulation;

/** Flies a flock whose speed is held at 2, and prints its size and mean speed. */
public class Game {
  public static void main(String[] args) {
    Map<String, ?> boid =
        Map.of(
            "count", 50,
            "start", Map.of("speed", 2),
            "motion", Map.of("speed", 2),
            "rules", Map.of("cohesion", Map.of("weight", 0.1, "radius", 20)));
    Scenario scenario =
        Scenario.of(
            Map.of("world", Map.of("size", List.of(100, 100)), "species", Map.of("boid", boid)));
    try (Simulation flock = Simulation.start(scenario, 1)) {
      flock.advance(20);
      System.out.println(flock.count());
      System.out.println(flock.measure(scenario.metric("speed")));
    }
  }
}
