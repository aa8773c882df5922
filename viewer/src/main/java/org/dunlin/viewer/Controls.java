package org.dunlin.viewer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.jspecify.annotations.Nullable;

/** The page's controls for one scenario, made from the declarations of its keys. */
final class Controls {
  /** These describe a job of {@code run}, or have a command of their own. */
  private static final Set<String> LEFT_OUT = Set.of("format", "steps", "seed", "every");

  /** A declared bound this large only guards against overflow. */
  private static final double UNBOUNDED = 1e9;

  /** Kept from when each key was first seen, so that a slider does not move under the hand. */
  private final Map<String, List<Double>> sliders = new HashMap<>();

  /** A {@code Parameter} of the protocol. */
  record Control(
      String key,
      String help,
      String kind,
      @Nullable Object value,
      boolean given,
      boolean atRestart,
      @Nullable Double least,
      @Nullable Double most,
      @Nullable List<Double> slider,
      List<String> choices) {}

  /** Whether the page may set this full key. Names, and so any text, are not its to change. */
  static boolean offers(Blueprint blueprint, String key) {
    Parameter<?> declared = blueprint.declarations().get(key);
    if (declared == null || LEFT_OUT.contains(key) || key.startsWith("stop.")) {
      return false;
    }
    boolean needsPrey = key.matches("species\\.[^.]+\\.eat\\.radius") && !blueprint.gives(key);
    return !needsPrey && !(element(declared.domain()) instanceof Domain.Text);
  }

  static boolean actsAtRestart(String key) {
    return key.matches("species\\.[^.]+\\.start\\.[^.]+");
  }

  List<Control> of(Blueprint blueprint) {
    return blueprint.declarations().entrySet().stream()
        .filter(entry -> offers(blueprint, entry.getKey()))
        .map(entry -> control(blueprint, entry.getKey(), entry.getValue()))
        .toList();
  }

  private Control control(Blueprint blueprint, String key, Parameter<?> declared) {
    Domain<?> domain = declared.domain();
    Optional<Domain.Reals> range = range(element(domain));
    return new Control(
        key,
        declared.help(),
        kind(domain),
        blueprint.value(key).orElse(null),
        blueprint.gives(key),
        actsAtRestart(key),
        range.map(Domain.Reals::least).filter(least -> least > -UNBOUNDED).orElse(null),
        range.map(Domain.Reals::most).filter(most -> most < UNBOUNDED).orElse(null),
        range
            .map(all -> sliders.computeIfAbsent(key, k -> Sliders.range(blueprint, k, all)))
            .orElse(null),
        domain instanceof Domain.Choice<?> choice ? choice.names() : List.of());
  }

  private static String kind(Domain<?> domain) {
    if (domain instanceof Domain.Reals) {
      return "number";
    } else if (domain instanceof Domain.Wholes) {
      return "whole";
    } else if (domain instanceof Domain.Flag) {
      return "flag";
    }
    return domain instanceof Domain.Choice ? "choice" : "point";
  }

  private static Domain<?> element(Domain<?> domain) {
    return domain instanceof Domain.Lists<?> lists ? lists.element() : domain;
  }

  private static Optional<Domain.Reals> range(Domain<?> domain) {
    if (domain instanceof Domain.Wholes wholes) {
      return Optional.of(new Domain.Reals((double) wholes.least(), (double) wholes.most()));
    }
    return domain instanceof Domain.Reals reals ? Optional.of(reals) : Optional.empty();
  }
}
