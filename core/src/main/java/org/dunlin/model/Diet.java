package org.dunlin.model;

import java.util.List;
import java.util.Optional;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Spelling;
import org.dunlin.setting.Table;

/** Whom a species eats, and from how far. */
public record Diet(String prey, double radius) {
  private static final Parameter<String> PREY =
      Parameter.of("species", new Domain.Text(), "The species that it eats");
  private static final Parameter<Double> RADIUS =
      Parameter.of(
          "radius",
          Domain.NOT_NEGATIVE,
          "When all have moved, any prey within this distance is eaten");

  static Optional<Diet> read(Table table, String eater, List<String> species) {
    table.declare(List.of(PREY, RADIUS));
    if (table.names().isEmpty()) {
      return Optional.empty();
    }
    String prey = table.get(PREY);
    if (!species.contains(prey)) {
      throw table.rejectName(PREY.name(), "species", prey, species);
    }
    if (prey.equals(eater)) {
      throw table.reject(
          PREY.name(), "must be another species; " + Spelling.quote(eater) + " cannot eat its own");
    }
    return Optional.of(new Diet(prey, table.get(RADIUS)));
  }
}
