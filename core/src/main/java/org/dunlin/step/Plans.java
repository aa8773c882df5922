package org.dunlin.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dunlin.model.Model;
import org.dunlin.model.Species;

/** The compiled form of one model, made when first needed and kept for all its runs. */
public final class Plans {
  private final Model model;
  private final Map<Integer, List<Plan>> byLanes = new HashMap<>();

  /** Compiles nothing yet. */
  public Plans(Model model) {
    this.model = model;
  }

  Model model() {
    return model;
  }

  /** A plan for each species. */
  synchronized List<Plan> of(int lanes) {
    List<Plan> plans = byLanes.get(lanes);
    if (plans == null) {
      plans = new ArrayList<>();
      for (Species species : model.species()) {
        plans.add(new Plan(model, species, lanes));
      }
      byLanes.put(lanes, plans);
    }
    return plans;
  }
}
