package org.dunlin.lab.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dunlin.Metric;
import org.dunlin.Scenario;
import org.dunlin.Simulation;
import org.dunlin.lab.file.CsvOutput;
import org.dunlin.lab.job.Job;
import org.dunlin.lab.job.State;

/** What a run keeps of its steps: the rows of metrics.csv, its first values and its trails. */
final class Recording implements State {
  private static final String METRICS = "metrics.csv";

  private final Job job;
  private final Simulation simulation;
  private final Scenario scenario;
  private final CsvOutput csv;
  private final Trails trails;
  private final int agents;
  private final List<Double> atStart;

  /** Begins at step 0, or where the job's checkpoint is. */
  Recording(Job job, Simulation simulation) {
    this.job = job;
    this.simulation = simulation;
    scenario = simulation.scenario();
    List<String> header = new ArrayList<>(List.of("step", "time"));
    scenario.metrics().forEach(metric -> header.add(metric.name()));
    csv = job.growingCsv(METRICS, header);
    trails = new Trails(simulation);
    agents = simulation.count();
    atStart = measurements();
    if (job.hasCheckpoint()) {
      job.restore(this);
    } else {
      see();
    }
  }

  /** Takes in the step that the simulation has reached. */
  void see() {
    trails.see(simulation);
    if (isOnBeat()) {
      writeRows();
    }
  }

  /** Writes the last step and the last state. */
  RunResult finish() {
    if (!isOnBeat()) {
      writeRows();
    }
    publish();
    FinalState.write(simulation, scenario, job.folder());
    return new RunResult(
        agents,
        simulation.step(),
        simulation.stopped(),
        atStart,
        measurements(),
        trails.portrait(simulation));
  }

  /** Puts the rows so far in their final place. */
  void publish() {
    job.publish(List.of(METRICS));
  }

  @Override
  public void save(DataOutput out) throws IOException {
    simulation.save(out);
    trails.save(out);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    simulation.restore(in);
    trails.restore(in);
  }

  private boolean isOnBeat() {
    return simulation.step() % scenario.every() == 0;
  }

  private void writeRows() {
    csv.count(simulation.step()).number(simulation.time());
    for (Metric metric : scenario.metrics()) {
      csv.number(simulation.measure(metric), metric.isCount());
    }
    csv.endRow();
  }

  private List<Double> measurements() {
    return scenario.metrics().stream().map(simulation::measure).toList();
  }
}
