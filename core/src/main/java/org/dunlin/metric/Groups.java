package org.dunlin.metric;

import org.dunlin.space.ClusterTree;

/** The groups that the agents form, and those that they formed a step before. */
final class Groups extends Survey.Finding {
  Partition now;
  double largestShare;
  private Partition earlier;
  private final ClusterTree earlierTree = new ClusterTree();

  Groups(int dimensions) {
    now = new Partition(dimensions);
    earlier = new Partition(dimensions);
  }

  @Override
  void make(Survey survey) {
    Partition spare = earlier;
    earlier = now;
    now = spare;
    now.divide(survey.world(), survey.now(), survey.tree(), survey.groupDistance());
    largestShare = (double) now.largest / survey.now().count;
  }

  /** The groups a step before. They cost nothing more if that state was the last one surveyed. */
  Partition before(Survey survey) {
    double distance = survey.groupDistance();
    if (!earlier.describes(survey.world(), survey.before(), distance)) {
      earlierTree.build(survey.world(), survey.before());
      earlier.divide(survey.world(), survey.before(), earlierTree, distance);
    }
    return earlier;
  }
}
