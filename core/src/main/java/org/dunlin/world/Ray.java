package org.dunlin.world;

/** A reusable direction of length 1. */
public final class Ray {
  private double x;
  private double y;
  private double z;

  /** Points it another way. */
  public void aim(double alongX, double alongY, double alongZ) {
    x = alongX;
    y = alongY;
    z = alongZ;
  }

  /** Its component along one axis. */
  public double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  double dot(double otherX, double otherY, double otherZ) {
    return x * otherX + y * otherY + z * otherZ;
  }
}
