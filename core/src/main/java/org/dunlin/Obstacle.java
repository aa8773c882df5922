package org.dunlin;

/** A solid that rules may steer around. */
public sealed interface Obstacle {
  /** Where its middle is. */
  Vec center();

  /** A ball, or in 2D a disk. */
  record Sphere(Vec center, double radius) implements Obstacle {}

  /** A box along the axes; {@code size} holds its whole sides. */
  record Box(Vec center, Vec size) implements Obstacle {}
}
