package org.dunlin.step;

import java.util.concurrent.atomic.AtomicInteger;
import org.dunlin.crew.Crew;
import org.dunlin.sense.Desk;
import org.dunlin.sense.Sheet;
import org.dunlin.space.Population;
import org.jspecify.annotations.Nullable;

/** The synchronous update: blocks of agents read the old state and write the new, on any thread. */
final class AllAtOnce implements Turns, Crew.Job {
  /** Below this, handing over to other threads takes longer than the work. */
  private static final int LEAST_TO_SHARE = 1024;

  /** Threads take several blocks at a time, so that they seldom write to the same cache line. */
  private static final int MOST_BLOCKS_IN_A_TASK = 8;

  private final Pilot[] pilots;
  private final Crew crew;
  private final @Nullable Desk[] desks;
  private final int sheetSize;
  private final AtomicInteger blownUp = new AtomicInteger(Pilot.NOBODY);
  private Pilot pilot;
  private long step;
  private int agentsInTask;

  AllAtOnce(Pilot[] pilots, Crew crew, int sheetSize) {
    this.pilots = pilots;
    this.crew = crew;
    this.sheetSize = sheetSize;
    desks = new Desk[crew.size()];
    pilot = pilots[0];
  }

  @Override
  public int flyAll(long currentStep) {
    step = currentStep;
    for (Pilot next : pilots) {
      pilot = next;
      int count = pilot.population.now.count;
      int blocks = Math.max(1, Math.min(MOST_BLOCKS_IN_A_TASK, count / (16 * Sheet.BLOCK)));
      agentsInTask = count < LEAST_TO_SHARE ? LEAST_TO_SHARE : blocks * Sheet.BLOCK;
      crew.run((count + agentsInTask - 1) / agentsInTask, this);
    }
    return blownUp.get();
  }

  @Override
  public void run(int task, int worker) {
    Desk desk = desks[worker];
    if (desk == null) {
      // Made by its own thread, which keeps it apart from the others in memory.
      desk = new Desk(sheetSize);
      desks[worker] = desk;
    }
    Population population = pilot.population;
    int first = task * agentsInTask;
    int end = Math.min(first + agentsInTask, population.now.count);
    System.arraycopy(population.before.id, first, population.now.id, first, end - first);
    for (int from = first; from < end; from += Sheet.BLOCK) {
      int id = pilot.fly(step, from, Math.min(from + Sheet.BLOCK, end), desk);
      if (id != Pilot.NOBODY) {
        blownUp.accumulateAndGet(id, Math::min);
      }
    }
  }
}
