package org.dunlin.rule;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dunlin.formula.Vector;
import org.dunlin.plugin.Knob;
import org.dunlin.plugin.RulePlugin;
import org.dunlin.sense.Question;
import org.dunlin.sense.Sense;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;

/** A user's rule, whose force is plain Java that the formula reads. */
public record OwnRule(Question question) implements Rule {
  /** The kind by which a scenario names it. */
  public static RuleKind kindOf(RulePlugin plugin) {
    Map<Knob, Parameter<Double>> keys = new LinkedHashMap<>();
    for (Knob knob : plugin.knobs()) {
      Domain<Double> range = new Domain.Reals(knob.least(), knob.most());
      keys.put(knob, Parameter.of(knob.name(), range, knob.fallback(), knob.help()));
    }
    Function<RuleSettings, Rule> build =
        settings -> {
          Map<Knob, Double> values = new HashMap<>();
          keys.forEach((knob, key) -> values.put(knob, settings.get(key)));
          Optional<Sense> sense =
              plugin.isSocial() ? Optional.of(settings.sense()) : Optional.empty();
          return new OwnRule(new Question(plugin, sense, values, settings.purpose()));
        };
    Parameter<?>[] own = keys.values().toArray(Parameter<?>[]::new);
    return plugin.isSocial()
        ? RuleKind.sensing(plugin.name(), "", build, own)
        : RuleKind.solitary(plugin.name(), "", build, own);
  }

  @Override
  public Vector force(Self self) {
    return self.asks(question);
  }
}
