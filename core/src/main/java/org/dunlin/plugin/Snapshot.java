package org.dunlin.plugin;

import java.util.List;
import org.dunlin.Vec;

/**
 * A flock at one moment, valid during one call of {@link MetricPlugin#measure}. Its agents have
 * indexes from 0, which are not their ids. Only Dunlin implements it, and later releases may add to
 * it.
 */
public interface Snapshot {
  /** How many agents there are. */
  int count();

  /** Where one is. */
  Vec position(int index);

  /** How one moves. In recorded tracks, it is NaN for one who was not in the frame before. */
  Vec velocity(int index);

  /** Their mean position, or on periodic edges their circular mean; NaN if there are none. */
  Vec center();

  /** {@code to − from}; across periodic edges, the shortest way. */
  Vec offset(Vec from, Vec to);

  /**
   * The others within a distance of one, nearest first. Calls with the same radius share an index.
   */
  List<Neighbor> neighbors(int index, double radius);
}
