package org.dunlin.motion;

import java.util.List;
import java.util.Optional;
import org.dunlin.formula.Vector;
import org.dunlin.rule.Self;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;

/** How one species moves: {@code v += dt F}, the speed is set, {@code p += stride dt v}, drag. */
public record Motion(Optional<Double> speed, double stride, double drag) {
  private static final Parameter<Double> SPEED =
      Parameter.of("speed", Domain.NOT_NEGATIVE, "A fixed speed; forces then only turn the agent");
  private static final Parameter<Double> STRIDE =
      Parameter.of("stride", Domain.NOT_NEGATIVE, 1.0, "Multiplies the distance moved in a step");
  private static final Parameter<Double> DRAG =
      Parameter.of(
          "drag", Domain.SHARE, 0.0, "The share of velocity lost in a unit of time, after moving");

  /** The keys of a {@code motion} table. */
  public static final List<Parameter<?>> PARAMETERS = List.of(SPEED, STRIDE, DRAG);

  /** Where an agent is after a step, before the edges act, and how it then moves. */
  public record Moved(Vector position, Vector velocity) {}

  /** Reads a {@code motion} table. */
  public static Motion read(Table table) {
    table.declare(PARAMETERS);
    return new Motion(table.find(SPEED), table.get(STRIDE), table.get(DRAG));
  }

  /** The formula for one step under the total force. */
  public Moved move(Self self, Vector force, double dt) {
    Vector velocity = self.velocity().plus(force.times(dt));
    if (speed.isPresent()) {
      velocity = velocity.isZero().choose(self.velocity(), velocity).unit().times(speed.get());
    }
    Vector position = self.position().plus(velocity.times(stride * dt));
    return new Moved(position, drag > 0 ? velocity.times(StrictMath.pow(1 - drag, dt)) : velocity);
  }
}
