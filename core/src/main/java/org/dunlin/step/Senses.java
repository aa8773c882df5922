package org.dunlin.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dunlin.sense.Desk;
import org.dunlin.sense.Gauge;
import org.dunlin.sense.Interview;
import org.dunlin.sense.Question;
import org.dunlin.sense.Scan;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Target;
import org.dunlin.space.Population;
import org.dunlin.world.Scenery;

/** Fills the sheet with everything that the formulas of one species have asked for. */
final class Senses {
  private final Population population;
  private final int stride;
  private final Scan[] scans;
  private final Population[] lookedAt;
  private final Gauge.Reader[] readers;
  private final int[] readerRows;
  private final List<Interview> interviews = new ArrayList<>();

  Senses(
      Needs needs,
      List<Scan> compiled,
      Population population,
      Function<Target, Population> targets,
      Scenery scenery) {
    this.population = population;
    stride = needs.sheet.stride();
    scans = compiled.toArray(new Scan[0]);
    lookedAt = new Population[scans.length];
    for (int i = 0; i < scans.length; i++) {
      lookedAt[i] = targets.apply(scans[i].pass().target());
    }
    readers = new Gauge.Reader[needs.gaugeRows().size()];
    readerRows = new int[readers.length];
    int opened = 0;
    for (Map.Entry<Gauge, Integer> gauge : needs.gaugeRows().entrySet()) {
      readers[opened] = gauge.getKey().open(scenery);
      readerRows[opened++] = gauge.getValue();
    }
    boolean synchronous = needs.sheet.block() > 1;
    for (Map.Entry<Question, Question.Rows> asked : needs.questionRows().entrySet()) {
      Population others = asked.getKey().sense().map(Sense::target).map(targets).orElse(population);
      interviews.add(
          new Interview(
              asked.getKey(), asked.getValue(), population, others, scenery, synchronous));
    }
  }

  /** How far this species looks at a population; negative if it does not. */
  double reachInto(Population other) {
    double reach = -1;
    for (int i = 0; i < scans.length; i++) {
      if (lookedAt[i] == other) {
        reach = Math.max(reach, scans[i].reach());
      }
    }
    return reach;
  }

  /** Senses for the agents in the slots {@code [from, to)}, at most a block of them. */
  void gather(long step, int from, int to, Desk desk) {
    for (int i = 0; i < scans.length; i++) {
      scans[i].gather(population, from, to, lookedAt[i], desk);
    }
    for (int i = 0; i < readers.length; i++) {
      read(readers[i], readerRows[i], step, from, to, desk);
    }
    for (int i = 0; i < interviews.size(); i++) {
      interviews.get(i).hold(step, from, to, desk);
    }
  }

  private void read(Gauge.Reader reader, int row, long step, int from, int to, Desk desk) {
    double[] value = desk.reading.value;
    for (int slot = from; slot < to; slot++) {
      value[0] = 0;
      value[1] = 0;
      value[2] = 0;
      reader.read(step, population.before, slot, desk.reading);
      for (int axis = 0; axis < population.before.dimensions; axis++) {
        desk.sheet[row + axis * stride + slot - from] = value[axis];
      }
    }
  }
}
