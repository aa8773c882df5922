package org.dunlin.lab.study;

import java.util.List;
import org.dunlin.lab.scenario.Change;

/** One key of {@code [vary]}, and the values that it may take. */
public sealed interface Axis {
  /** The key, as the user wrote it. */
  String key();

  /** The values of a list, or the two ends of a range. */
  List<Change> levels();

  /** The value that lies a share of the way along, for a share in [0, 1). */
  Change at(double share);

  /**
   * A list of values, which a sampled design draws with equal chances.
   *
   * @param key the key
   * @param levels its values
   */
  record Values(String key, List<Change> levels) implements Axis {
    @Override
    public Change at(double share) {
      return levels.get(Math.min((int) (share * levels.size()), levels.size() - 1));
    }
  }

  /**
   * A range of numbers.
   *
   * @param key the key
   * @param from the least value
   * @param to the greatest value
   * @param whole whether the key takes only whole numbers, in which case both ends can be drawn
   * @param place the file and line of the range
   */
  record Range(String key, double from, double to, boolean whole, String place) implements Axis {
    @Override
    public List<Change> levels() {
      return List.of(new Change(key, from, place), new Change(key, to, place));
    }

    @Override
    public Change at(double share) {
      double value =
          whole ? from + Math.floor(share * (to - from + 1)) : from + share * (to - from);
      return new Change(key, Math.min(value, to), place);
    }
  }
}
