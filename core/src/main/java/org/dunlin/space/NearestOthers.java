package org.dunlin.space;

import java.util.Arrays;

/**
 * Finds how far each agent of a tree is from its nearest other, searching outward from its leaf.
 */
public final class NearestOthers {
  /** For each level above the present node, the child that was not taken. */
  private final int[] passedBy = new int[ClusterTree.MOST_LEVELS];

  private double[] least = {};

  /** The mean of those distances; NaN for fewer than two agents. */
  public double meanDistance(ClusterTree tree) {
    int count = tree.count();
    if (count < 2) {
      return Double.NaN;
    }
    if (least.length < count) {
      least = new double[count];
    }
    Arrays.fill(least, 0, count, Double.POSITIVE_INFINITY);
    descend(tree, ClusterTree.ROOT, 0);
    double sum = 0;
    for (int rank = 0; rank < count; rank++) {
      sum += Math.sqrt(least[rank]);
    }
    return sum / count;
  }

  private void descend(ClusterTree tree, int node, int level) {
    if (tree.isLeaf(node)) {
      searchFrom(tree, node, level);
      return;
    }
    passedBy[level] = tree.second(node);
    descend(tree, tree.first(node), level + 1);
    passedBy[level] = tree.first(node);
    descend(tree, tree.second(node), level + 1);
  }

  private void searchFrom(ClusterTree tree, int leaf, int depth) {
    int end = tree.end(leaf);
    double worst = 0;
    for (int rank = tree.start(leaf); rank < end; rank++) {
      for (int other = rank + 1; other < end; other++) {
        double squared = tree.distanceSquared(rank, other);
        least[rank] = Math.min(least[rank], squared);
        least[other] = Math.min(least[other], squared);
      }
      worst = Math.max(worst, least[rank]);
    }
    for (int level = depth - 1; level >= 0; level--) {
      int node = passedBy[level];
      double gap = tree.leastBetween(leaf, node);
      if (gap < worst) {
        worst = 0;
        for (int rank = tree.start(leaf); rank < end; rank++) {
          if (gap < least[rank]) {
            search(tree, rank, node, tree.leastFromAgent(rank, node));
          }
          worst = Math.max(worst, least[rank]);
        }
      }
    }
  }

  private void search(ClusterTree tree, int rank, int node, double gap) {
    // Ties are skipped too, or agents on one point would each visit all the others.
    if (gap < least[rank]) {
      if (tree.isLeaf(node)) {
        for (int other = tree.start(node); other < tree.end(node); other++) {
          least[rank] = Math.min(least[rank], tree.distanceSquared(rank, other));
        }
      } else {
        searchChildren(tree, rank, tree.first(node), tree.second(node));
      }
    }
  }

  private void searchChildren(ClusterTree tree, int rank, int first, int second) {
    double toFirst = tree.leastFromAgent(rank, first);
    double toSecond = tree.leastFromAgent(rank, second);
    boolean inOrder = toFirst <= toSecond;
    search(tree, rank, inOrder ? first : second, Math.min(toFirst, toSecond));
    search(tree, rank, inOrder ? second : first, Math.max(toFirst, toSecond));
  }
}
