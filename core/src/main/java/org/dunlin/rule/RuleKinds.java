package org.dunlin.rule;

import java.util.List;

/** The built-in kinds of rule. */
public final class RuleKinds {
  public static final List<RuleKind> ALL =
      List.of(
          Separation.KIND,
          Alignment.KIND,
          Cohesion.KIND,
          Separation.FLEE,
          Alignment.FOLLOW,
          Alignment.MARKERS,
          Centering.KIND,
          Spacing.KIND,
          Inertia.KIND,
          Wander.KIND,
          Seek.KIND,
          Walls.KIND,
          Avoid.KIND,
          Dodge.KIND,
          Buffeting.KIND);

  private RuleKinds() {}
}
