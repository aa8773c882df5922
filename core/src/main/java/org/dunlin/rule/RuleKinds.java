package org.dunlin.rule;

import java.util.List;
import java.util.Optional;

/** Every kind of rule that a scenario may name. */
public final class RuleKinds {
  public static final List<RuleKind> ALL =
      List.of(Separation.KIND, Alignment.KIND, Cohesion.KIND, Avoid.KIND, Wander.KIND);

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
