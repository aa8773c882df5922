package org.dunlin;

/**
 * A point or a vector. In 2D its z is 0.
 *
 * @param x the first component
 * @param y the second
 * @param z the third
 */
public record Vec(double x, double y, double z) {
  /** The origin, or no motion. */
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

  /** {@code this + other}. */
  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y, z + other.z);
  }

  /** {@code this − other}. */
  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y, z - other.z);
  }

  /** {@code this × factor}. */
  public Vec times(double factor) {
    return new Vec(x * factor, y * factor, z * factor);
  }

  /** The dot product. */
  public double dot(Vec other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** The cross product. */
  public Vec cross(Vec other) {
    return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Its length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The same direction at length 1; zero stays zero. */
  public Vec unit() {
    double length = length();
    return length == 0 ? ZERO : times(1 / length);
  }
}
