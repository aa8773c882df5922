package org.dunlin.lab.run;

import java.util.ArrayList;
import java.util.List;
import org.dunlin.Scenario;
import org.dunlin.Simulation;
import org.dunlin.lab.job.OutputFolder;
import org.dunlin.lab.scenario.StartFile;

/** Writes final.csv: the living agents by id, in the form that a start file has. */
final class FinalState {
  private FinalState() {}

  static void write(Simulation simulation, Scenario scenario, OutputFolder folder) {
    int count = simulation.count();
    int dimensions = scenario.dimensions();
    int[] ids = new int[count];
    int[] species = new int[count];
    double[] positions = new double[count * dimensions];
    double[] velocities = new double[count * dimensions];
    simulation.copyIds(ids);
    simulation.copySpecies(species);
    simulation.copyPositions(positions);
    simulation.copyVelocities(velocities);

    List<String> names = scenario.species();
    List<String> header = new ArrayList<>(List.of("id", "species"));
    header.addAll(StartFile.columns(dimensions));
    folder.csv(
        "final.csv",
        header,
        csv -> {
          for (int agent = 0; agent < count; agent++) {
            csv.count(ids[agent]).text(names.get(species[agent]));
            for (int axis = 0; axis < dimensions; axis++) {
              csv.number(positions[agent * dimensions + axis]);
            }
            for (int axis = 0; axis < dimensions; axis++) {
              csv.number(velocities[agent * dimensions + axis]);
            }
            csv.endRow();
          }
        });
  }
}
