package org.dunlin.lab.study;

import java.util.List;
import java.util.Optional;
import org.dunlin.Agent;
import org.dunlin.BadInputException;
import org.dunlin.Kernel;
import org.dunlin.KernelChoice;
import org.dunlin.Scenario;
import org.dunlin.lab.Progress;
import org.dunlin.lab.Provenance;
import org.dunlin.lab.Setup;
import org.dunlin.lab.file.OutputFolder;

/** A study run on this machine. Preparing it finds all bad input, so no folder is made in vain. */
public final class Sweep {
  private final Study study;
  private final Optional<List<Agent>> agents;
  private final KernelChoice kernel;
  private final Budget budget;

  private Sweep(Study study, Optional<List<Agent>> agents, KernelChoice kernel, Budget budget) {
    this.study = study;
    this.agents = agents;
    this.kernel = kernel;
    this.budget = budget;
  }

  /** Reads any start file, checks that the heap will do, and chooses the kernel. */
  public static Sweep prepare(Study study, Kernel wanted, int threads) {
    Optional<List<Agent>> agents = study.base().readAgents();
    Setup largest = study.base();
    long flockBytes = -1;
    long readings = 0;
    for (Point point : study.points()) {
      Setup setup = study.at(point);
      Scenario scenario = setup.scenario();
      requireStartFits(study, point, scenario);
      long bytes = scenario.bytesNeeded(count(scenario, agents));
      if (bytes > flockBytes) {
        flockBytes = bytes;
        largest = setup;
      }
      readings = Math.max(readings, Budget.readings(scenario));
    }
    Scenario scenario = largest.scenario();
    KernelChoice kernel = wanted.choose(scenario, count(scenario, agents), study.totalTrials());
    try {
      // The engine is the judge of what it can start.
      new Trial(scenario, agents, List.of(), scenario.seed()).start(kernel.kernel(), 1).close();
    } catch (BadInputException e) {
      throw largest.locate(e);
    }
    long heap = Runtime.getRuntime().maxMemory();
    return new Sweep(study, agents, kernel, Budget.of(study, flockBytes, readings, threads, heap));
  }

  /** The kernel that it runs on, and why. */
  public KernelChoice kernel() {
    return kernel;
  }

  /** Runs every trial. One that blows up is marked as failed, and the rest go on. */
  public List<PointResult> writeTo(OutputFolder folder, Progress progress) {
    Provenance.saveTo(folder, "sweep", kernel);
    StudyWriter.saveTo(folder, study);
    try (Ledger ledger = new Ledger(study, folder);
        Workers<TrialResult> workers =
            new Workers<>(budget.workers(), budget.lookahead(), ledger::add)) {
      for (Point point : study.points()) {
        Scenario scenario = study.at(point).scenario();
        for (int number = 1; number <= study.trials(); number++) {
          Trial trial = new Trial(scenario, agents, study.outcomes(), study.seed(point, number));
          workers.submit(() -> trial.run(kernel.kernel(), budget.threadsEach(), progress));
        }
      }
      workers.finish();
      return ledger.results();
    }
  }

  private static long count(Scenario scenario, Optional<List<Agent>> agents) {
    return agents.isPresent() ? agents.get().size() : scenario.agentCount();
  }

  /** The start file was checked against the base, so no point may differ in what it relies on. */
  private static void requireStartFits(Study study, Point point, Scenario scenario) {
    Scenario base = study.base().scenario();
    boolean alike =
        scenario.dimensions() == base.dimensions()
            && scenario.species().containsAll(base.species());
    if (base.startFile().isPresent() && !alike) {
      throw point
          .changes()
          .get(0)
          .problem(
              "with a start file, every point must keep the scenario's dimensions and species");
    }
  }
}
