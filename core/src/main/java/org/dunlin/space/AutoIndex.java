package org.dunlin.space;

import org.dunlin.crew.Crew;
import org.dunlin.world.Flock;
import org.dunlin.world.World;

/** Picks an index for each step, from the flock as it is then and from nothing else. */
final class AutoIndex implements SpatialIndex {
  /** Up to here, sorting costs more than it saves. */
  private static final int MOST_FOR_ALL_PAIRS = 64;

  private final AllPairs allPairs = new AllPairs(0);
  private final Grid grid;
  private final KdTree tree;
  private SpatialIndex chosen = allPairs;

  AutoIndex(World world, boolean oneByOne) {
    grid = new Grid(world, oneByOne);
    tree = new KdTree(world);
  }

  @Override
  public void arrange(Flock flock, Flock sorted, double reach, Crew crew) {
    chosen =
        flock.count <= MOST_FOR_ALL_PAIRS || reach == Double.POSITIVE_INFINITY ? allPairs : grid;
    chosen.arrange(flock, sorted, reach, crew);
    if (chosen instanceof Grid && grid.isTooCoarse()) {
      chosen = tree;
      tree.arrange(flock, sorted, reach, crew);
    }
  }

  @Override
  public void cover(Box box, double reach, Ranges out) {
    chosen.cover(box, reach, out);
  }

  @Override
  public int stretchEnd(int slot) {
    return chosen.stretchEnd(slot);
  }

  @Override
  public boolean coverInland(int from, int to, double reach, Ranges out) {
    return chosen.coverInland(from, to, reach, out);
  }
}
