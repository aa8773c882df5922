package org.dunlin.sense;

/**
 * Whom a rule looks at.
 *
 * @param inner others at this distance or nearer are left out; 0 leaves out nobody
 * @param view the whole angle of the field of view, in degrees
 * @param self whether an agent counts as its own neighbor
 */
public record Sense(String species, double inner, double radius, double view, boolean self) {
  /** Everyone else of a species within a radius, all round. */
  public static Sense within(String species, double radius) {
    return new Sense(species, 0, radius, 360, false);
  }

  /** {@code cos(view/2) × |cos(view/2)|}, which lets the test for view do without a square root. */
  double signedSquareOfCosine() {
    double cosine = StrictMath.sin(Math.toRadians(90 - view / 2));
    return cosine * Math.abs(cosine);
  }
}
