package org.dunlin.rule;

import java.util.List;
import java.util.Optional;

/** Every kind of rule that a scenario may name. */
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

  /** The kind of that name, if there is one. */
  static Optional<RuleKind> named(String name) {
    for (RuleKind kind : ALL) {
      if (kind.name().equals(name)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  static List<String> names() {
    return ALL.stream().map(RuleKind::name).toList();
  }
}
