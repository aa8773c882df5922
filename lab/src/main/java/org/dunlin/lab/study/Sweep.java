package org.dunlin.lab.study;

import java.util.List;
import java.util.Optional;
import org.dunlin.Agent;
import org.dunlin.BadInputException;
import org.dunlin.Kernel;
import org.dunlin.KernelChoice;
import org.dunlin.Scenario;
import org.dunlin.lab.job.Job;
import org.dunlin.lab.job.Progress;
import org.dunlin.lab.scenario.Setup;

/** A study, ready to run. Preparing it finds all bad input, so that no folder is made in vain. */
public final class Sweep {
  private final Trials trials;
  private final KernelChoice kernel;
  private final TrialRunner runner;

  private Sweep(Trials trials, KernelChoice kernel, TrialRunner runner) {
    this.trials = trials;
    this.kernel = kernel;
    this.runner = runner;
  }

  /** Reads any start file, checks that the heap will do, and chooses the kernel. */
  public static Sweep prepare(Study study, Kernel wanted, int threads) {
    Trials trials = Trials.of(study);
    Optional<List<Agent>> agents = trials.agents();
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
    Budget budget = Budget.of(study, flockBytes, readings, threads, heap);
    return new Sweep(trials, kernel, new LocalThreads(kernel.kernel(), budget));
  }

  /** The kernel that it runs on, and why. */
  public KernelChoice kernel() {
    return kernel;
  }

  /** Its study. */
  public Study study() {
    return trials.study();
  }

  /** Its trials. */
  public Trials trials() {
    return trials;
  }

  /**
   * Runs every trial that the job has not logged yet. One that blows up is marked as failed, and
   * the rest go on.
   */
  public List<PointResult> carryOut(Job job, Progress progress) {
    Ledger ledger = new Ledger(study(), job);
    job.restore(ledger);
    progress.skip(ledger.count());
    runner.run(
        trials,
        ledger.count(),
        result -> {
          ledger.add(result);
          job.log(result.toBytes(), ledger);
        },
        progress);
    job.publish(ledger.files());
    return ledger.results();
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
