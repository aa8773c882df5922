package org.dunlin.sense;

import java.util.ArrayList;
import java.util.List;
import org.dunlin.world.World;

/**
 * Everything that one species wants to know of another, or of its own. All of its zones are
 * gathered in a single loop over the candidates.
 */
public record Pass(World world, boolean ownSpecies, List<Zone> zones) {
  /** What it looks at. */
  public Target target() {
    return zones.get(0).sense().target();
  }

  /** The largest radius of any zone. */
  public double reach() {
    double reach = 0;
    for (Zone zone : zones) {
      reach = Math.max(reach, zone.sense().radius());
    }
    return reach;
  }

  /** The sheet's row for every number that it gathers. */
  List<Integer> rows() {
    List<Integer> rows = new ArrayList<>();
    for (Zone zone : zones) {
      zone.countRow().ifPresent(rows::add);
      for (int row : zone.termRows().values()) {
        for (int axis = 0; axis < world.dimensions(); axis++) {
          rows.add(row + axis * zone.stride());
        }
      }
    }
    return rows;
  }
}
