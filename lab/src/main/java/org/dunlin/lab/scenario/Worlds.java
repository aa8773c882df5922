package org.dunlin.lab.scenario;

import org.dunlin.Scenario;
import org.dunlin.model.Model;
import org.dunlin.setting.Table;
import org.dunlin.world.World;

/** Reads the box back from a scenario's keys. */
public final class Worlds {
  private Worlds() {}

  /** The world of a scenario. */
  public static World of(Scenario scenario) {
    return Model.readWorld(Table.of(scenario.toTable()).table("world"));
  }
}
