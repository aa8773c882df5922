package org.dunlin;

/** An agent's position or velocity has grown past all meaning, so the simulation cannot go on. */
public final class BlowUpException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BlowUpException(long step, int id, String species) {
    super(
        "the numbers blew up at step "
            + step
            + ": agent "
            + id
            + " ("
            + species
            + ") is impossibly fast or far away; lower the weights or dt, or limit the speed");
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
