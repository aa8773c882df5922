package org.dunlin.space;

import org.dunlin.crew.Crew;
import org.dunlin.world.Flock;

/**
 * Sorts a flock so that agents near each other lie in few runs of slots, and names those runs.
 *
 * <p>The order follows from positions and ids alone, never from the order before or the number of
 * threads. That is what makes every sum over neighbors repeat to the last bit.
 */
public interface SpatialIndex {
  /** Fills {@code sorted} with the flock in this index's order, tuned for queries of that reach. */
  void arrange(Flock flock, Flock sorted, double reach, Crew crew);

  /**
   * Sets {@code out} to ascending, disjoint runs of slots that hold everyone who was within {@code
   * reach} of the box when arranged, across the edges too if they wrap. Others may be among them.
   */
  void cover(Box box, double reach, Ranges out);

  /** The end of the stretch from {@code slot} on in which consecutive agents lie close together. */
  int stretchEnd(int slot);

  /**
   * A shortcut for {@link #cover} around the slots {@code [from, to)} of one stretch of this
   * index's own flock.
   *
   * @return false, and nothing else, unless it has a quicker way and no edge of the world is within
   *     reach
   */
  default boolean coverInland(int from, int to, double reach, Ranges out) {
    return false;
  }
}
