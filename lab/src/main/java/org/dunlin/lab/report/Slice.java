package org.dunlin.lab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dunlin.lab.plot.Ink;
import org.dunlin.lab.plot.Legend;
import org.dunlin.lab.plot.Palette;
import org.dunlin.lab.plot.Symbol;
import org.dunlin.lab.study.Design;
import org.dunlin.lab.study.Layout;
import org.dunlin.lab.study.PointResult;

/**
 * One column of the outcome plots: some points, along one key.
 *
 * @param key the key's place among the study's, or {@link KeyAxis#POINT}
 * @param all every point that belongs in it
 * @param strands those that are drawn
 * @param legend what tells the strands apart
 */
record Slice(int key, List<PointResult> all, List<Strand> strands, Legend legend) {
  private static final int MOST_KEYS = 8;
  private static final int MOST_STRANDS = 16;

  /** Points in one color, which a line may join. */
  record Strand(String color, List<PointResult> points) {}

  /** The columns that suit a study's design, each with at most that many points drawn. */
  static List<Slice> of(Digest digest, boolean scatter, int mostPoints) {
    Groups groups = new Groups(digest);
    List<PointResult> all = digest.results();
    boolean inTurn = digest.follows(Design.ONE_AT_A_TIME);
    List<Integer> keys =
        inTurn
            ? IntStream.range(0, digest.study().keys().size()).boxed().toList()
            : groups.varying();
    boolean listed = digest.study().layout() instanceof Layout.Listed;
    List<Integer> shown = new ArrayList<>(Selection.first(keys, MOST_KEYS));
    if (keys.isEmpty() || (listed && keys.size() > 1)) {
      shown.add(0, KeyAxis.POINT);
    }
    List<Slice> slices = new ArrayList<>();
    for (int key : shown) {
      List<PointResult> points = inTurn ? groups.changing(key) : all;
      if (scatter || inTurn || keys.size() <= 1 || (listed && all.size() > MOST_STRANDS)) {
        Strand only = new Strand(Palette.distinct(0, 1), Selection.scattered(points, mostPoints));
        slices.add(new Slice(key, points, List.of(only), new Legend("")));
      } else if (listed) {
        List<String> colors = Groups.colors(all, List.of());
        List<Strand> each =
            IntStream.range(0, all.size())
                .mapToObj(i -> new Strand(colors.get(i), List.of(all.get(i))))
                .toList();
        slices.add(new Slice(key, all, each, new Legend("")));
      } else {
        slices.add(ofGrid(groups, all, key, Groups.without(keys, key)));
      }
    }
    return slices;
  }

  /** A strand for each setting of the other keys. */
  private static Slice ofGrid(Groups groups, List<PointResult> all, int key, List<Integer> others) {
    List<List<PointResult>> lines = Selection.evenly(Groups.alike(all, others), MOST_STRANDS);
    List<String> colors = Groups.colors(lines.stream().map(line -> line.get(0)).toList(), others);
    Legend legend = new Legend(groups.names(others));
    List<Strand> strands = new ArrayList<>();
    for (List<PointResult> line : lines) {
      String color = colors.get(strands.size());
      legend.add(Symbol.DOT, Ink.of(color, 7), Groups.values(line.get(0), others));
      strands.add(new Strand(color, line));
    }
    return new Slice(key, all, strands, legend);
  }

  List<PointResult> drawn() {
    return strands.stream().flatMap(strand -> strand.points().stream()).toList();
  }
}
