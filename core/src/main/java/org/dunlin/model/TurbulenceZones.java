package org.dunlin.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dunlin.Turbulence;
import org.dunlin.Vec;
import org.dunlin.chance.Chance;
import org.dunlin.setting.Parameter;
import org.dunlin.setting.Table;
import org.dunlin.world.Coordinates;
import org.dunlin.world.World;

/** The turbulence of a scenario: some zones placed anew for each seed, and some fixed. */
public final class TurbulenceZones {
  private static final Parameter<Double> STRENGTH =
      Parameter.of(
          "strength",
          Coordinates.LENGTH,
          1.0,
          "A random zone's push has a uniform direction, and a length uniform up to this");
  private static final Parameter<List<Double>> PUSH =
      Parameter.of("push", Coordinates.DOMAIN, "The force within it");

  private final Scatter scatter;
  private final double strength;
  private final int dimensions;
  private final List<Turbulence> fixed = new ArrayList<>();

  TurbulenceZones(Table table, World world) {
    scatter = Scatter.read(table, world, STRENGTH);
    strength = table.get(STRENGTH);
    dimensions = world.dimensions();
    Parameter<Double> radius = Scatter.RADIUS.orElse(scatter.radius());
    for (Table one : table.tables("fixed")) {
      one.declare(List.of(Scatter.AT, radius, PUSH));
      fixed.add(
          new Turbulence(
              world.wrap(Coordinates.get(one, Scatter.AT, world)),
              one.get(radius),
              Coordinates.get(one, PUSH, world)));
    }
  }

  /** The keys that make a scenario hold exactly these zones. */
  public static Map<String, Object> asKeys(List<Turbulence> zones, World world) {
    List<Object> tables = new ArrayList<>();
    for (Turbulence zone : zones) {
      tables.add(
          Map.of(
              Scatter.AT.name(), Coordinates.toList(zone.center(), world),
              Scatter.RADIUS.name(), zone.radius(),
              PUSH.name(), Coordinates.toList(zone.push(), world)));
    }
    return Map.of("turbulence.count", 0, "turbulence.fixed", tables);
  }

  /** The random ones for that seed, and then the fixed ones. */
  List<Turbulence> place(long seed) {
    Chance chance = Chance.of(seed, "turbulence");
    Chance directions = Chance.of(seed, "turbulence direction");
    List<Turbulence> placed = new ArrayList<>();
    for (int i = 0; i < scatter.count(); i++) {
      Vec push = directions.inAnyDirection(strength * chance.uniform(2, i, 0), dimensions, i);
      placed.add(new Turbulence(scatter.center(chance, i), scatter.radius(chance, i), push));
    }
    placed.addAll(fixed);
    return List.copyOf(placed);
  }
}
