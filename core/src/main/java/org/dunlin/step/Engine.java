package org.dunlin.step;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dunlin.Vec;
import org.dunlin.chance.Chance;
import org.dunlin.crew.Crew;
import org.dunlin.model.Model;
import org.dunlin.sense.Target;
import org.dunlin.space.Population;
import org.dunlin.world.Flock;
import org.dunlin.world.FlockBytes;
import org.dunlin.world.Scenery;

/** The state of one run, and the step that advances it. Callers check their arguments first. */
public final class Engine implements AutoCloseable {
  private final long seed;
  private final int lanes;
  private final Crew crew;
  private final List<Population> populations = new ArrayList<>();
  private final List<Population> markers = new ArrayList<>();
  private final Roster roster = new Roster(populations);
  private Model model;
  private Scenery scenery;
  private Pilot[] pilots;
  private Turns turns;
  private Events events;
  private long step;

  /** An empty world, whose kernels work on that many lanes. */
  public Engine(Plans plans, long seed, int lanes, int threads) {
    this.seed = seed;
    this.lanes = lanes;
    this.crew = new Crew(threads);
    for (int i = 0; i < plans.model().species().size(); i++) {
      populations.add(new Population(plans.model().world(), plans.model().newIndex()));
      markers.add(new Population(plans.model().world(), plans.model().newIndex()));
    }
    install(plans);
  }

  /**
   * Takes one step.
   *
   * @return the id of an agent whose numbers blew up, which spoils the state; else negative
   */
  public int advance() {
    step++;
    for (int i = 0; i < populations.size(); i++) {
      populations.get(i).arrange(usualReach(populations.get(i)), crew);
      Population dropped = markers.get(i);
      dropped.arrange(usualReach(dropped), crew);
      dropped.now.copy(dropped.before);
    }
    roster.forgetSlots();
    int blownUp = turns.flyAll(step);
    if (blownUp != Pilot.NOBODY) {
      return blownUp;
    }
    events.happen(step, roster, crew);
    return -1;
  }

  /**
   * The reach to tune an index for: that of the most numerous species that looks at it. If none
   * does, its own, since observers that lie close together share their candidates.
   */
  private double usualReach(Population population) {
    double usual = Double.POSITIVE_INFINITY;
    int mostObservers = 0;
    for (Pilot pilot : pilots) {
      double reach = pilot.senses.reachInto(population);
      if (reach >= 0 && pilot.population.now.count > mostObservers) {
        mostObservers = pilot.population.now.count;
        usual = reach;
      } else if (mostObservers == 0 && pilot.population == population) {
        for (Pilot other : pilots) {
          double outward = pilot.senses.reachInto(other.population);
          usual = outward >= 0 ? Math.min(usual, outward) : usual;
        }
      }
    }
    return usual;
  }

  /** Goes on under another model, with the same dimensions and species. */
  public void change(Plans plans) {
    Model next = plans.model();
    if (!next.world().equals(model.world())
        || next.search() != model.search()
        || next.update() != model.update()) {
      for (int i = 0; i < populations.size(); i++) {
        populations.get(i).rehouse(next.world(), next.newIndex());
        markers.get(i).rehouse(next.world(), next.newIndex());
      }
    }
    install(plans);
  }

  private void install(Plans plans) {
    model = plans.model();
    scenery = model.scenery(seed);
    List<String> names = model.speciesNames();
    Function<Target, Population> find =
        target -> (target.markers() ? markers : populations).get(names.indexOf(target.species()));
    events = new Events(model, find);
    pilots = new Pilot[names.size()];
    int sheetSize = 0;
    for (int i = 0; i < pilots.length; i++) {
      Plan plan = plans.of(lanes).get(i);
      pilots[i] = new Pilot(plan, populations.get(i), find, scenery);
      sheetSize = Math.max(sheetSize, plan.needs.sheet.size());
    }
    turns =
        switch (model.update()) {
          case SYNCHRONOUS -> new AllAtOnce(pilots, crew, sheetSize);
          case IN_ORDER -> new OneByOne(pilots, roster, sheetSize, null);
          case SHUFFLED -> new OneByOne(pilots, roster, sheetSize, Chance.of(seed, "update order"));
        };
  }

  /** Brings a species to that number: draws new agents as at the start, or removes the youngest. */
  public void setCount(int species, int count) {
    Population population = populations.get(species);
    int present = population.now.count;
    if (count > present) {
      int firstId = roster.enroll(species, count - present);
      model.species().get(species).start().draw(scenery, firstId, count - present, population.now);
      for (int slot = present; slot < count; slot++) {
        population.confine(slot);
      }
    } else if (count < present) {
      for (int rank = roster.count() - 1; present > count; rank--) {
        if (roster.speciesOf(roster.idAt(rank)) == species) {
          roster.strike(roster.idAt(rank));
          present--;
        }
      }
      roster.sweep();
    }
  }

  /** Adds an agent, and returns its id. */
  public int add(int species, Vec position, Vec velocity) {
    int id = roster.enroll(species, 1);
    Population population = populations.get(species);
    population.confine(population.now.add(id, position, velocity));
    return id;
  }

  /** Puts a living agent somewhere else. */
  public void move(int id, Vec position, Vec velocity) {
    roster.flockOf(id).set(roster.slotOf(id), position, velocity);
    populations.get(roster.speciesOf(id)).confine(roster.slotOf(id));
  }

  /** Removes a living agent. */
  public void remove(int id) {
    roster.strike(id);
    roster.sweep();
  }

  /** Writes all that the scenario and the seed do not decide. */
  public void save(DataOutput out) throws IOException {
    out.writeLong(step);
    out.writeInt(roster.nextId());
    for (Flock flock : flocks()) {
      FlockBytes.write(flock, out);
    }
  }

  /** Becomes what {@link #save} wrote for the same scenario and seed. */
  public void restore(DataInput in) throws IOException {
    step = in.readLong();
    int nextId = in.readInt();
    for (Flock flock : flocks()) {
      FlockBytes.read(in, flock);
    }
    roster.recount(nextId);
  }

  private List<Flock> flocks() {
    List<Flock> flocks = new ArrayList<>();
    for (int i = 0; i < populations.size(); i++) {
      flocks.addAll(List.of(populations.get(i).now, populations.get(i).before, markers(i)));
    }
    return flocks;
  }

  /** How many steps have been taken. */
  public long step() {
    return step;
  }

  /** Who is alive, and where. */
  public Roster roster() {
    return roster;
  }

  /** The agents of one species. */
  public Population population(int species) {
    return populations.get(species);
  }

  /** The markers that one species has dropped, each under the id of its agent. */
  public Flock markers(int species) {
    return markers.get(species).now;
  }

  /** What stays put. */
  public Scenery scenery() {
    return scenery;
  }

  @Override
  public void close() {
    crew.close();
  }
}
