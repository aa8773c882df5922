package org.dunlin.examples;

import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.dunlin.Agent;
import org.dunlin.Metric;
import org.dunlin.Scenario;
import org.dunlin.Simulation;
import org.dunlin.Vec;

/** Ten seconds of a game without its window: birds chase a lure and flee the player's hawk. */
public final class GameLoop {
  private static final Scenario SKY =
      Scenario.builder()
          .set("world.size", List.of(800, 600))
          .set("world.edges", "reflect")
          .species("bird", 200)
          .species("hawk", 0)
          .set("species.bird.motion.max_speed", 120)
          .rule("bird", "separation", Map.of("radius", 15, "weight", 20))
          .rule("bird", "alignment", Map.of("radius", 40, "weight", 2))
          .rule("bird", "seek", Map.of("weight", 150))
          .rule("bird", "flee", Map.of("species", "hawk", "radius", 80, "weight", 10))
          .build();

  /** Plays 600 frames, and prints the flock's state after every 200. */
  public static void main(String[] args) {
    FloatBuffer vertices = FloatBuffer.allocate(2 * 256);
    Queue<Integer> hatched = new ArrayDeque<>();
    try (Simulation sky = Simulation.start(SKY, 42)) {
      int hawk = sky.add(new Agent("hawk", Vec.of(0, 300), Vec.ZERO));
      for (int frame = 1; frame <= 600; frame++) {
        sky.set("dt", frame > 400 ? 1 / 120.0 : 1 / 60.0); // It ends in slow motion.
        sky.set("seek.goal", Vec.of(700 - frame, 300));
        sky.move(hawk, Vec.of(frame, 300), Vec.ZERO);
        if (frame % 10 == 0) {
          hatched.add(sky.add(new Agent("bird", Vec.of(400, 50), Vec.of(0, 60))));
        }
        if (hatched.size() > 30) {
          sky.remove(hatched.remove());
        }
        sky.advance(1);
        sky.copyPositions(vertices.clear()); // x, y for each agent: draw these.
        if (frame % 200 == 0) {
          System.out.printf(
              "%.2f s: %d agents, radius %.1f%n",
              sky.time(), sky.count(), sky.measure(Metric.RADIUS));
        }
      }
    }
  }
}
