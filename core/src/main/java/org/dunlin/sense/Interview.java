package org.dunlin.sense;

import java.util.List;
import java.util.Objects;
import org.dunlin.Vec;
import org.dunlin.chance.Chance;
import org.dunlin.plugin.Knob;
import org.dunlin.plugin.Neighbor;
import org.dunlin.plugin.Neighborhood;
import org.dunlin.plugin.Sum;
import org.dunlin.space.Population;
import org.dunlin.world.Scenery;
import org.jspecify.annotations.Nullable;

/** Puts a {@link Question} to the agents of one running simulation, once the sums are gathered. */
public final class Interview {
  private final Question question;
  private final Question.Rows rows;
  private final Population observers;
  private final Population others;
  private final @Nullable Lookout lookout;
  private final Chance chance;

  /** If the rule looks at nobody, {@code others} may be any population. */
  public Interview(
      Question question,
      Question.Rows rows,
      Population observers,
      Population others,
      Scenery scenery,
      boolean synchronous) {
    this.question = question;
    this.rows = rows;
    this.observers = observers;
    this.others = others;
    boolean ownSpecies = observers.now.equals(others.now);
    lookout =
        question
            .sense()
            .map(sense -> new Lookout(scenery.world(), sense, ownSpecies, synchronous))
            .orElse(null);
    chance = Chance.of(scenery.seed(), question.purpose());
  }

  /** Writes the answers for the slots {@code [from, to)} on the sheet. */
  public void hold(long step, int from, int to, Desk desk) {
    for (int slot = from; slot < to; slot++) {
      Vec force;
      try {
        force = question.rule().steer(new Seen(step, slot, slot - from, desk));
        Objects.requireNonNull(force, "steer returned null");
      } catch (RuntimeException | LinkageError | AssertionError e) {
        throw PluginFailure.of(question.rule(), e);
      }
      for (int axis = 0; axis < observers.before.dimensions; axis++) {
        desk.sheet[rows.answer() + axis * rows.stride() + slot - from] = force.get(axis);
      }
    }
  }

  private final class Seen implements Neighborhood {
    private final long step;
    private final int slot;
    private final int place;
    private final Desk desk;

    Seen(long step, int slot, int place, Desk desk) {
      this.step = step;
      this.slot = slot;
      this.place = place;
      this.desk = desk;
    }

    @Override
    public Vec position() {
      return observers.before.positionOf(slot);
    }

    @Override
    public Vec velocity() {
      return observers.before.velocityOf(slot);
    }

    @Override
    public int count() {
      return lookout == null ? 0 : (int) desk.sheet[rows.count() + place];
    }

    @Override
    public Vec sum(Sum sum) {
      Integer row = rows.sums().get(sum);
      if (row == null) {
        throw new IllegalArgumentException("a social rule's sums() must include Sum." + sum);
      }
      int at = row + place;
      double z = observers.before.dimensions == 3 ? desk.sheet[at + 2 * rows.stride()] : 0;
      return new Vec(desk.sheet[at], desk.sheet[at + rows.stride()], z);
    }

    @Override
    public List<Neighbor> neighbors() {
      return lookout == null ? List.of() : lookout.neighbors(observers.before, slot, others, desk);
    }

    @Override
    public double get(Knob knob) {
      Double value = question.knobs().get(knob);
      if (value == null) {
        throw new IllegalArgumentException("knobs() must include \"" + knob.name() + "\"");
      }
      return value;
    }

    @Override
    public double random(int draw) {
      return chance.uniform(step, observers.before.id[slot], draw);
    }
  }
}
