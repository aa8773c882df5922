package org.dunlin.space;

/**
 * Meets every pair of agents within a distance once, by walking a tree against itself. Two nodes
 * that lie wholly within the distance are met as one pair, so a clump costs no more than its size.
 */
public abstract class ClosePairs {
  private double reachSquared;

  /** Meets the pairs of a tree, in an order that follows from the tree alone. */
  protected final void walk(ClusterTree tree, double reach) {
    reachSquared = reach * reach;
    if (tree.count() > 0) {
      within(tree, ClusterTree.ROOT);
    }
  }

  /** Two agents, by rank, are close. */
  protected abstract void meetAgents(int rank, int other);

  /** Every agent of one node is close to every agent of the other, which may be the same node. */
  protected abstract void meetNodes(ClusterTree tree, int node, int other);

  /** Whether the pairs between two nodes can tell nothing new. */
  protected boolean isSettled(ClusterTree tree, int node, int other) {
    return false;
  }

  /** Every close pair within the node has been met. */
  protected void leave(ClusterTree tree, int node) {}

  private void within(ClusterTree tree, int node) {
    if (tree.mostBetween(node, node) <= reachSquared) {
      meetNodes(tree, node, node);
    } else if (tree.isLeaf(node)) {
      for (int rank = tree.start(node); rank < tree.end(node); rank++) {
        scan(tree, rank, rank + 1, tree.end(node));
      }
    } else {
      within(tree, tree.first(node));
      within(tree, tree.second(node));
      between(tree, tree.first(node), tree.second(node));
    }
    leave(tree, node);
  }

  private void between(ClusterTree tree, int node, int other) {
    if (isSettled(tree, node, other) || tree.leastBetween(node, other) > reachSquared) {
      return;
    }
    if (tree.mostBetween(node, other) <= reachSquared) {
      meetNodes(tree, node, other);
    } else if (!tree.isLeaf(node) && (tree.isLeaf(other) || tree.width(node) > tree.width(other))) {
      between(tree, tree.first(node), other);
      between(tree, tree.second(node), other);
    } else if (!tree.isLeaf(other)) {
      between(tree, node, tree.first(other));
      between(tree, node, tree.second(other));
    } else {
      for (int rank = tree.start(node); rank < tree.end(node); rank++) {
        if (tree.leastFromAgent(rank, other) <= reachSquared) {
          scan(tree, rank, tree.start(other), tree.end(other));
        }
      }
    }
  }

  private void scan(ClusterTree tree, int rank, int from, int to) {
    // A bit for each agent of a leaf, since a branch for each would often be mispredicted.
    int close = 0;
    for (int other = to - 1; other >= from; other--) {
      int far = ClusterTree.isNegative(reachSquared - tree.distanceSquared(rank, other));
      close = 2 * close + 1 - far;
    }
    for (; close != 0; close &= close - 1) {
      meetAgents(rank, from + Integer.numberOfTrailingZeros(close));
    }
  }
}
