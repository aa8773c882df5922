package org.dunlin.metric;

import java.util.Arrays;
import org.dunlin.space.ClosePairs;
import org.dunlin.space.ClusterTree;

/** Joins close agents into groups: a union-find over ranks, which also knows whole nodes. */
final class Linkage extends ClosePairs {
  private int[] parent = {};

  /** For each node, whether all its agents are known to be in one group. */
  private boolean[] united = {};

  void link(ClusterTree tree, double distance) {
    if (parent.length < tree.count()) {
      parent = new int[tree.count()];
    }
    if (united.length < tree.nodes()) {
      united = new boolean[2 * tree.nodes()];
    }
    Arrays.fill(united, 0, tree.nodes(), false);
    for (int rank = 0; rank < tree.count(); rank++) {
      parent[rank] = rank;
    }
    walk(tree, distance);
  }

  /** The lowest rank in an agent's group. */
  int head(int rank) {
    int at = rank;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  @Override
  protected void meetAgents(int rank, int other) {
    int one = head(rank);
    int another = head(other);
    parent[Math.max(one, another)] = Math.min(one, another);
  }

  @Override
  protected void meetNodes(ClusterTree tree, int node, int other) {
    unite(tree, node);
    unite(tree, other);
    meetAgents(tree.start(node), tree.start(other));
  }

  private void unite(ClusterTree tree, int node) {
    if (united[node]) {
      return;
    }
    united[node] = true;
    if (tree.isLeaf(node)) {
      for (int rank = tree.start(node) + 1; rank < tree.end(node); rank++) {
        meetAgents(tree.start(node), rank);
      }
    } else {
      meetNodes(tree, tree.first(node), tree.second(node));
    }
  }

  @Override
  protected boolean isSettled(ClusterTree tree, int node, int other) {
    return united[node] && united[other] && head(tree.start(node)) == head(tree.start(other));
  }

  @Override
  protected void leave(ClusterTree tree, int node) {
    if (!united[node]) {
      united[node] =
          tree.isLeaf(node)
              ? shareHead(tree.start(node), tree.end(node))
              : isSettled(tree, tree.first(node), tree.second(node));
    }
  }

  private boolean shareHead(int from, int to) {
    int head = head(from);
    for (int rank = from + 1; rank < to; rank++) {
      if (head(rank) != head) {
        return false;
      }
    }
    return true;
  }
}
