package org.dunlin.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dunlin.sense.Gauge;
import org.dunlin.sense.Pass;
import org.dunlin.sense.Sense;
import org.dunlin.sense.Sheet;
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

  int addVector() {
    return sheet.addRows(world.dimensions());
  }

  Map<Gauge, Integer> gaugeRows() {
    return gaugeRows;
  }

  /** As few passes as will do: one for each species that is looked at. */
  List<Pass> passes(String owner) {
    Map<String, List<Zone>> bySpecies = new LinkedHashMap<>();
    zones.forEach(
        (sense, zone) ->
            bySpecies.computeIfAbsent(sense.species(), name -> new ArrayList<>()).add(zone));
    List<Pass> passes = new ArrayList<>();
    bySpecies.forEach(
        (species, all) -> {
          for (int from = 0; from < all.size(); from += MOST_ZONES_IN_A_PASS) {
            List<Zone> some = all.subList(from, Math.min(all.size(), from + MOST_ZONES_IN_A_PASS));
            passes.add(new Pass(world, species.equals(owner), List.copyOf(some)));
          }
        });
    return passes;
  }
}
