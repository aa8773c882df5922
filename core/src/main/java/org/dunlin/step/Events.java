package org.dunlin.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dunlin.crew.Crew;
import org.dunlin.model.Diet;
import org.dunlin.model.Model;
import org.dunlin.model.Species;
import org.dunlin.sense.Target;
import org.dunlin.space.Population;
import org.dunlin.world.Flock;

/**
 * What happens when all have moved: first the eating, all at once, and then markers are dropped.
 */
final class Events {
  private final List<Predation> predations = new ArrayList<>();
  private final List<Dropping> droppings = new ArrayList<>();

  private record Dropping(int every, Flock agents, Flock markers) {}

  Events(Model model, Function<Target, Population> populations) {
    for (Species species : model.species()) {
      Flock agents = populations.apply(new Target(species.name(), false)).now;
      if (species.diet().isPresent()) {
        Diet diet = species.diet().get();
        Flock prey = populations.apply(new Target(diet.prey(), false)).now;
        predations.add(new Predation(model.world(), diet.radius(), agents, prey));
      }
      Flock markers = populations.apply(new Target(species.name(), true)).now;
      if (species.markerEvery().isPresent()) {
        droppings.add(new Dropping(species.markerEvery().get(), agents, markers));
      } else {
        markers.count = 0;
      }
    }
  }

  void happen(long step, Roster roster, Crew crew) {
    boolean anyEaten = false;
    for (int i = 0; i < predations.size(); i++) {
      anyEaten |= predations.get(i).strike(roster, crew);
    }
    if (anyEaten) {
      roster.sweep();
    }
    for (int i = 0; i < droppings.size(); i++) {
      Dropping dropping = droppings.get(i);
      if (step % dropping.every() == 0) {
        dropping.markers().copy(dropping.agents());
      }
    }
  }
}
