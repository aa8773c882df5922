package org.dunlin.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dunlin.Agent;
import org.dunlin.Vec;
import org.dunlin.model.Model;
import org.dunlin.model.Species;
import org.dunlin.rule.Steering;
import org.dunlin.sense.Desk;
import org.dunlin.sense.Sightings;
import org.dunlin.sense.Target;
import org.dunlin.space.Population;
import org.dunlin.world.Flock;

/** Works out each rule's force on one agent, by the step's own formulas, and changes nothing. */
public final class Explainer {
  private final Engine engine;
  private final Model model;
  private final Species species;
  private final Needs needs;
  private final Priorities early;
  private final Priorities late;
  private final List<Integer> forceRows = new ArrayList<>();
  private final int totalRow;
  private final Stages stages;

  private Explainer(Engine engine, Model model, Species species) {
    this.engine = engine;
    this.model = model;
    this.species = species;
    needs = new Needs(model.world(), 1);
    early = new Priorities(species.rules(), false, needs);
    late = new Priorities(species.rules(), true, needs);
    List<Consumer<SheetSelf>> formulas = new ArrayList<>(early.formulas());
    formulas.addAll(late.formulas());
    for (Steering rule : species.rules()) {
      int row = needs.addVector();
      forceRows.add(row);
      formulas.add(self -> self.store(row, rule.force(self)));
    }
    int row = needs.addVector();
    totalRow = row;
    formulas.add(self -> self.store(row, early.total(self).plus(late.total(self))));
    stages = new Stages(formulas, needs, 1);
  }

  /** Explains the living agent of that id. */
  public static Explanation explain(Engine engine, Model model, int id) {
    Roster roster = engine.roster();
    Species species = model.species().get(roster.speciesOf(id));
    return new Explainer(engine, model, species).explain(roster.flockOf(id), roster.slotOf(id));
  }

  private Explanation explain(Flock flock, int slot) {
    Desk desk = new Desk(needs.sheet.size());
    new Senses(
            needs,
            needs.scans(species.name(), true, 1),
            Population.viewOf(flock, model.world()),
            target -> Population.viewOf(flockOf(target), model.world()),
            engine.scenery())
        .gather(engine.step() + 1, slot, slot + 1, desk);
    stages.run(flock, slot, slot + 1, desk.sheet, flock);
    List<Influence> influences = new ArrayList<>();
    for (int i = 0; i < forceRows.size(); i++) {
      Steering rule = species.rules().get(i);
      influences.add(
          new Influence(
              rule.name(),
              vector(desk, forceRows.get(i)),
              (rule.afterLimits() ? late : early).outranks(rule, desk.sheet),
              rule.sense()
                  .map(
                      sense ->
                          new Sightings(model.world(), sense)
                              .idsSeenBy(flock, slot, flockOf(sense.target())))));
    }
    Agent agent = new Agent(species.name(), flock.positionOf(slot), flock.velocityOf(slot));
    return new Explanation(agent, List.copyOf(influences), vector(desk, totalRow));
  }

  private Flock flockOf(Target target) {
    int index = model.speciesNames().indexOf(target.species());
    return target.markers() ? engine.markers(index) : engine.population(index).now;
  }

  private Vec vector(Desk desk, int row) {
    return model.world().vector(axis -> desk.sheet[row + axis * needs.sheet.stride()] + 0.0);
  }
}
