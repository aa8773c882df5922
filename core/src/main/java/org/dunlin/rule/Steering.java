package org.dunlin.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dunlin.BadInputException;
import org.dunlin.formula.Vector;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Spelling;
import org.dunlin.setting.Table;

/** A rule as one species uses it: under a name, with a weight and perhaps a limit. */
public record Steering(String name, Rule rule, double weight, Optional<Double> limit) {
  private static final Parameter<String> KIND =
      Parameter.of("kind", new Domain.Text(), "Which rule it is, if its name does not say");
  private static final Parameter<Double> WEIGHT =
      Parameter.of("weight", Domain.ANY_NUMBER, 1.0, "Multiplies the force, after its limit");
  private static final Parameter<Double> LIMIT =
      Parameter.of("limit", Domain.NOT_NEGATIVE, "Shortens a longer force to this length");

  /** Reads one rule of a species. */
  public static Steering read(RuleSettings settings) {
    Table table = settings.table();
    RuleKind kind = kindOf(table);
    List<Parameter<?>> parameters = new ArrayList<>(List.of(KIND, WEIGHT));
    parameters.addAll(kind.parameters());
    parameters.add(LIMIT);
    table.declare(parameters);
    return new Steering(
        table.name(), kind.build().apply(settings), table.get(WEIGHT), table.find(LIMIT));
  }

  private static RuleKind kindOf(Table table) {
    String name = table.find(KIND).orElse(table.name());
    return RuleKinds.named(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    table.has(KIND.name()) ? table.pathTo(KIND.name()) : table.path(),
                    Spelling.noSuch("rule", name, RuleKinds.names())));
  }

  /** The formula for {@code weight × limit(force)}. */
  public Vector force(Self self) {
    Vector force = rule.force(self);
    return (limit.isPresent() ? force.limit(limit.get()) : force).times(weight);
  }
}
