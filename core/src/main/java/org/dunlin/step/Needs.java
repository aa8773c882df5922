package org.dunlin.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dunlin.sense.Gauge;
import org.dunlin.sense.Pass;
import org.dunlin.sense.Question;
import org.dunlin.sense.Scan;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sheet;
import org.dunlin.sense.Target;
import org.dunlin.sense.Zone;
import org.dunlin.world.World;

/** What the formulas of one species have asked to sense, and where on the sheet they expect it. */
final class Needs {
  /** More would spill a kernel's running sums out of the processor's registers. */
  private static final int MOST_ZONES_IN_A_PASS = 4;

  final Sheet sheet;
  final World world;
  private final Map<Sense, Zone> zones = new LinkedHashMap<>();
  private final Map<Gauge, Integer> gaugeRows = new LinkedHashMap<>();

  private final Map<Question, Question.Rows> questionRows = new LinkedHashMap<>();

  Needs(World world, int block) {
    this.world = world;
    this.sheet = new Sheet(block);
  }

  Zone zone(Sense sense) {
    return zones.computeIfAbsent(sense, wanted -> new Zone(wanted, sheet, world.dimensions()));
  }

  int rowOf(Gauge gauge) {
    return gaugeRows.computeIfAbsent(gauge, wanted -> addVector());
  }

  Question.Rows rowsOf(Question question) {
    return questionRows.computeIfAbsent(
        question,
        asked -> asked.reserve(asked.sense().map(this::zone), addVector(), sheet.stride()));
  }

  Map<Question, Question.Rows> questionRows() {
    return questionRows;
  }

  int addVector() {
    return sheet.addRows(world.dimensions());
  }

  Map<Gauge, Integer> gaugeRows() {
    return gaugeRows;
  }

  /** As few passes as will do: one for each target, and one for each sense of the nearest few. */
  List<Scan> scans(String owner, boolean synchronous, int lanes) {
    List<List<Zone>> groups = new ArrayList<>();
    Map<Target, List<Zone>> filling = new HashMap<>();
    zones.forEach(
        (sense, zone) -> {
          List<Zone> group = filling.get(sense.target());
          if (sense.nearest() > 0) {
            groups.add(List.of(zone));
          } else if (group != null && group.size() < MOST_ZONES_IN_A_PASS) {
            group.add(zone);
          } else {
            group = new ArrayList<>(List.of(zone));
            groups.add(group);
            filling.put(sense.target(), group);
          }
        });
    List<Scan> scans = new ArrayList<>();
    for (List<Zone> group : groups) {
      boolean own = group.get(0).sense().target().equals(new Target(owner, false));
      scans.add(Scan.of(new Pass(world, own, List.copyOf(group)), synchronous, lanes));
    }
    return scans;
  }
}
