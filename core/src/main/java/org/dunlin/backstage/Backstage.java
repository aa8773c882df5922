package org.dunlin.backstage;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.dunlin.Scenario;
import org.dunlin.Simulation;
import org.dunlin.metric.Survey;
import org.dunlin.model.Model;
import org.dunlin.setting.Table;
import org.dunlin.step.Engine;
import org.dunlin.step.Explainer;
import org.dunlin.step.Explanation;
import org.dunlin.step.Roster;
import org.jspecify.annotations.Nullable;

/** The way behind the API, for checkpoints and the live page. */
public final class Backstage {
  private static @Nullable Door door;

  /** What the API's own package hands over. */
  public interface Door {
    /** See {@link Backstage#table}. */
    Table table(Scenario scenario);

    /** See {@link Backstage#model}. */
    Model model(Scenario scenario);

    /** A simulation's state. */
    Engine engine(Simulation simulation);

    /** What measures it. */
    Survey survey(Simulation simulation);
  }

  private Backstage() {}

  /**
   * {@link Scenario} calls this as it is loaded, and so before anyone has a scenario to ask about.
   */
  public static void open(Door opened) {
    door = opened;
  }

  /** A scenario's keys, with the declaration of each. */
  public static Table table(Scenario scenario) {
    return door().table(scenario);
  }

  /** A scenario as the engine reads it. */
  public static Model model(Scenario scenario) {
    return door().model(scenario);
  }

  /** Writes the state of a simulation whose scenario has not been changed. */
  public static void save(Simulation simulation, DataOutput out) throws IOException {
    door().engine(simulation).save(out);
    door().survey(simulation).save(out);
  }

  /** Gives a simulation the state that one of the same scenario and seed saved. */
  public static void restore(Simulation simulation, DataInput in) throws IOException {
    door().engine(simulation).restore(in);
    door().survey(simulation).restore(in);
  }

  /** What each rule makes of the present state for the agent of that id, if it is alive. */
  public static Optional<Explanation> explain(Simulation simulation, int id) {
    Engine engine = door().engine(simulation);
    return engine.roster().isAlive(id)
        ? Optional.of(Explainer.explain(engine, model(simulation.scenario()), id))
        : Optional.empty();
  }

  /** Writes the lowest id in each agent's group, and −1 for those outside the measured species. */
  public static void copyGroups(Simulation simulation, int[] into) {
    Roster roster = door().engine(simulation).roster();
    int[] bySlot = door().survey(simulation).groupsBySlot();
    int measured = model(simulation.scenario()).measured();
    for (int rank = 0; rank < roster.count(); rank++) {
      int id = roster.idAt(rank);
      into[rank] = roster.speciesOf(id) == measured ? bySlot[roster.slotOf(id)] : -1;
    }
  }

  private static Door door() {
    return Objects.requireNonNull(door);
  }
}
