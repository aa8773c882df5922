package org.dunlin.lab.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dunlin.Agent;
import org.dunlin.BadInputException;
import org.dunlin.Kernel;
import org.dunlin.KernelChoice;
import org.dunlin.Metric;
import org.dunlin.Scenario;
import org.dunlin.Simulation;
import org.dunlin.lab.Progress;
import org.dunlin.lab.Provenance;
import org.dunlin.lab.Setup;
import org.dunlin.lab.file.CsvOutput;
import org.dunlin.lab.file.OutputFolder;

/** One simulation. Preparing it finds all bad input, so that no folder is made in vain. */
public final class Run implements AutoCloseable {
  private final Setup setup;
  private final KernelChoice kernel;
  private final Simulation simulation;
  private final List<Metric> metrics;

  private Run(Setup setup, KernelChoice kernel, Simulation simulation) {
    this.setup = setup;
    this.kernel = kernel;
    this.simulation = simulation;
    this.metrics = setup.scenario().metrics();
  }

  /** Reads any start file and places the agents. */
  public static Run prepare(Setup setup, Kernel wanted, int threads) {
    Scenario scenario = setup.scenario();
    Optional<List<Agent>> agents = setup.readAgents();
    long count = agents.isPresent() ? agents.get().size() : scenario.agentCount();
    KernelChoice kernel = wanted.choose(scenario, count, 1);
    try {
      var builder =
          Simulation.builder(scenario)
              .seed(scenario.seed())
              .threads(threads)
              .kernel(kernel.kernel());
      return new Run(setup, kernel, agents.map(builder::agents).orElse(builder).start());
    } catch (BadInputException e) {
      throw setup.locate(e);
    }
  }

  /** The kernel that it runs on, and why. */
  public KernelChoice kernel() {
    return kernel;
  }

  /** Runs to the last step or the stop. After a blow-up, metrics.csv holds the steps before it. */
  public RunResult writeTo(OutputFolder folder, Progress progress) {
    Scenario scenario = setup.scenario();
    Provenance.saveTo(folder, "run", kernel);
    setup.saveTo(folder);
    int steps = scenario.steps();
    int every = scenario.every();
    int agents = simulation.count();
    List<Double> atStart = measurements();
    try (CsvOutput csv = folder.csv("metrics.csv", header())) {
      writeMetrics(csv);
      while (simulation.step() < steps && !simulation.stopped()) {
        simulation.advance(1);
        if (simulation.step() % every == 0) {
          writeMetrics(csv);
        }
        progress.add(1);
      }
      if (simulation.step() % every != 0) {
        writeMetrics(csv);
      }
    }
    FinalState.write(simulation, scenario, folder);
    return new RunResult(agents, simulation.step(), simulation.stopped(), atStart, measurements());
  }

  @Override
  public void close() {
    simulation.close();
  }

  private List<String> header() {
    List<String> header = new ArrayList<>(List.of("step", "time"));
    for (Metric metric : metrics) {
      header.add(metric.name());
    }
    return header;
  }

  private void writeMetrics(CsvOutput csv) {
    csv.count(simulation.step()).number(simulation.time());
    for (Metric metric : metrics) {
      csv.number(simulation.measure(metric), metric.isCount());
    }
    csv.endRow();
  }

  private List<Double> measurements() {
    return metrics.stream().map(simulation::measure).toList();
  }
}
