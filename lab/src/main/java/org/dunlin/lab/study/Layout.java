package org.dunlin.lab.study;

import java.util.List;
import org.dunlin.lab.scenario.Change;

/** How a study chooses its points. */
public sealed interface Layout {
  /** What each point changes. */
  List<List<Change>> settings(long seed);

  /**
   * By a design over the keys of {@code [vary]}.
   *
   * @param design how the axes combine
   * @param axes the varied keys
   * @param samples how many points a sampled design draws
   */
  record Designed(Design design, List<Axis> axes, int samples) implements Layout {
    @Override
    public List<List<Change>> settings(long seed) {
      return axes.isEmpty() ? List.of(List.of()) : design.settings(axes, samples, seed);
    }
  }

  /**
   * Outright, as {@code [[points]]}.
   *
   * @param points what each point changes
   */
  record Listed(List<List<Change>> points) implements Layout {
    @Override
    public List<List<Change>> settings(long seed) {
      return points;
    }
  }
}
