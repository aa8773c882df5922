package org.dunlin.setting;

import java.util.Optional;

/**
 * One key of a table. Checking, overriding, showing and the reference tables all read this one
 * declaration.
 *
 * @param fallback the default, if there is one
 * @param help one line for the user
 */
public record Parameter<T>(String name, Domain<T> domain, Optional<T> fallback, String help) {
  /** A parameter with no default. */
  public static <T> Parameter<T> of(String name, Domain<T> domain, String help) {
    return new Parameter<>(name, domain, Optional.empty(), help);
  }

  /** A parameter with a default. */
  public static <T> Parameter<T> of(String name, Domain<T> domain, T fallback, String help) {
    return new Parameter<>(name, domain, Optional.of(fallback), help);
  }

  /** A switch. */
  public static Parameter<Boolean> flag(String name, boolean fallback, String help) {
    return of(name, new Domain.Flag(), fallback, help);
  }

  /** One of the constants of the default's enum. */
  public static <E extends Enum<E>> Parameter<E> choice(String name, E fallback, String help) {
    return of(name, new Domain.Choice<>(fallback.getDeclaringClass()), fallback, help);
  }

  /** The same parameter with another default. */
  public Parameter<T> orElse(T other) {
    return of(name, domain, other, help);
  }
}
