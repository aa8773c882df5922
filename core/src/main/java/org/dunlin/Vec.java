package org.dunlin;

/** A position, velocity or force. In a 2D world {@code z} is 0. */
public record Vec(double x, double y, double z) {
  public static final Vec ZERO = new Vec(0, 0, 0);

  /** A vector in the plane. */
  public static Vec of(double x, double y) {
    return new Vec(x, y, 0);
  }

  /** A vector in space. */
  public static Vec of(double x, double y, double z) {
    return new Vec(x, y, z);
  }

  /** The component along axis 0, 1 or 2. */
  public double get(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      case 2 -> z;
      default -> throw new IndexOutOfBoundsException(axis);
    };
  }

  /** The Euclidean length. */
  public double length() {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
