package org.dunlin.metric;

/** How many groups have split and merged since the step before. */
final class Regrouping extends Survey.Finding {
  double splits = Double.NaN;
  double merges = Double.NaN;

  @Override
  void make(Survey survey) {
    if (survey.hasPast()) {
      Groups groups = survey.groups();
      Partition before = groups.before(survey);
      splits = before.groupsDividedIn(groups.now);
      merges = groups.now.groupsDividedIn(before);
    }
  }
}
