package org.dunlin.space;

import org.dunlin.world.World;

/** How neighbors are found. Each way finds the same ones. */
public enum Search {
  AUTO,
  GRID,
  KD_TREE,
  ALL_PAIRS;

  /** A new index of this kind. */
  public SpatialIndex newIndex(World world) {
    return switch (this) {
      case AUTO -> new AutoIndex(world);
      case GRID -> new Grid(world);
      case KD_TREE -> new KdTree(world);
      case ALL_PAIRS -> new AllPairs(0);
    };
  }
}
