package org.dunlin.lab.scenario;

import org.dunlin.Scenario;
import org.dunlin.model.Model;
import org.dunlin.setting.Table;

/** The engine's own reading of a scenario, for those who need its world or its scenery. */
public final class Models {
  private Models() {}

  /** The model of a scenario. */
  public static Model of(Scenario scenario) {
    return Model.read(Table.of(scenario.toShortTable()));
  }
}
