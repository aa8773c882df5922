package org.dunlin.lab.study;

import java.util.function.Consumer;
import org.dunlin.lab.job.Job;
import org.dunlin.lab.job.Progress;
import org.dunlin.lab.job.Workers;
import org.dunlin.step.KernelChoice;

/** Runs trials on this machine. */
record LocalThreads(KernelChoice kernel, Budget budget) implements TrialRunner {
  @Override
  public void run(
      Trials trials, Job job, long first, Consumer<TrialResult> receiver, Progress progress) {
    try (Workers<TrialResult> workers =
        new Workers<>(budget.workers(), budget.lookahead(), receiver)) {
      trials.forEach(
          first,
          trials.study().totalTrials(),
          trial ->
              workers.submit(() -> trial.run(kernel.kernel(), budget.threadsEach(), progress)));
      workers.finish();
    }
  }
}
