package org.dunlin.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dunlin.BadInputException;
import org.dunlin.formula.Vector;
import org.dunlin.sense.Sense;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Spelling;
import org.dunlin.setting.Table;

/**
 * A rule as one species uses it: under a name, with a weight and perhaps a limit.
 *
 * @param afterLimits whether its force is added after the motion's limits, which it may then exceed
 */
public record Steering(
    String name,
    String kind,
    Rule rule,
    double weight,
    Optional<Double> limit,
    long priority,
    boolean afterLimits) {
  private static final Parameter<String> KIND =
      Parameter.of("kind", new Domain.Text(), "Which rule it is, if its name does not say");
  private static final Parameter<Double> WEIGHT =
      Parameter.of(
          "weight",
          Domain.ANY_NUMBER,
          1.0,
          "Multiplies the force, after its limit; 0 turns the rule off");
  private static final Parameter<Double> LIMIT =
      Parameter.of("limit", Domain.NOT_NEGATIVE, "Shortens a longer force to this length");
  private static final Parameter<Long> PRIORITY =
      Parameter.of(
          "priority",
          new Domain.Wholes(-100, 100),
          0L,
          "The highest with anyone in sight wins, and equals blend");
  private static final Parameter<Boolean> AFTER_LIMITS =
      Parameter.flag(
          "after_limits", false, "Whether it acts after the limits on force, turning and speed");

  /** The keys that every rule has. */
  public static final List<Parameter<?>> PARAMETERS =
      List.of(KIND, WEIGHT, LIMIT, PRIORITY, AFTER_LIMITS);

  /** Reads one rule of a species. */
  public static Steering read(RuleSettings settings, List<RuleKind> kinds) {
    Table table = settings.table();
    RuleKind kind = kindOf(table, kinds);
    List<Parameter<?>> parameters = new ArrayList<>(PARAMETERS);
    parameters.addAll(PARAMETERS.indexOf(LIMIT), kind.parameters());
    table.declare(parameters);
    return new Steering(
        table.name(),
        kind.name(),
        kind.build().apply(settings),
        table.get(WEIGHT),
        table.find(LIMIT),
        table.get(PRIORITY),
        table.get(AFTER_LIMITS));
  }

  private static RuleKind kindOf(Table table, List<RuleKind> kinds) {
    String name = table.find(KIND).orElse(table.name());
    return kinds.stream()
        .filter(kind -> kind.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    table.has(KIND.name()) ? table.pathTo(KIND.name()) : table.path(),
                    Spelling.noSuch("rule", name, kinds.stream().map(RuleKind::name).toList())));
  }

  /** The formula for {@code weight × limit(force)}. */
  public Vector force(Self self) {
    Vector force = rule.force(self);
    return (limit.isPresent() ? force.limit(limit.get()) : force).times(weight);
  }

  /** Whom it looks at, if it looks at other agents. */
  public Optional<Sense> sense() {
    if (rule instanceof OwnRule own) {
      return own.question().sense();
    }
    return rule instanceof SocialRule social ? Optional.of(social.sense()) : Optional.empty();
  }
}
