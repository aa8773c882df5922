package org.dunlin;

import org.dunlin.backstage.Backstage;
import org.dunlin.metric.Survey;
import org.dunlin.model.Model;
import org.dunlin.setting.Table;
import org.dunlin.step.Engine;

/** Lets {@link Backstage} reach what this package does not make public. */
final class StageDoor implements Backstage.Door {
  @Override
  public Table table(Scenario scenario) {
    return scenario.table();
  }

  @Override
  public Model model(Scenario scenario) {
    return scenario.model();
  }

  @Override
  public Engine engine(Simulation simulation) {
    return simulation.engine();
  }

  @Override
  public Survey survey(Simulation simulation) {
    return simulation.survey();
  }
}
