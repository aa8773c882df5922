package org.dunlin.lab.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.dunlin.lab.report.PageTable.Column;
import org.dunlin.lab.report.Phrases;

/** The table of the metrics on one footing, for a terminal or a page: a line for each side. */
public final class Listing {
  private final List<Contrast> contrasts;
  private final List<Column> columns = new ArrayList<>();

  private Listing(List<Contrast> contrasts) {
    this.contrasts = contrasts;
  }

  /** Its columns, from left to right. */
  public static List<Column> of(Comparison comparison, Footing footing) {
    Listing table = new Listing(comparison.on(footing));
    boolean isScaled = footing == Footing.UNLIKE_UNITS;
    table.once("metric", true, row -> row.metric().name());
    table.once(
        isScaled ? "scaled KS" : "KS", false, row -> Phrases.decimals(row.distances().ks(), 3));
    table.once(
        isScaled ? "scaled Wass." : "Wasserstein",
        false,
        row -> Phrases.number(row.distances().wasserstein()));
    table.each("side", true, (row, side) -> comparison.side(side).letter());
    table.each("n", false, (row, side) -> Long.toString(row.descriptions().get(side).n()));
    for (String name : Description.FIGURES) {
      int figure = Description.FIGURES.indexOf(name);
      table.each(
          name,
          false,
          (row, side) -> Phrases.number(row.descriptions().get(side).figures().get(figure)));
    }
    table.each("unit", true, (row, side) -> comparison.side(side).unitOf(row.metric()));
    return List.copyOf(table.columns);
  }

  private void once(String head, boolean isWords, Function<Contrast, String> cell) {
    each(head, isWords, (row, side) -> side == 0 ? cell.apply(row) : "");
  }

  private void each(String head, boolean isWords, BiFunction<Contrast, Integer, String> cell) {
    List<String> cells = new ArrayList<>();
    contrasts.forEach(row -> cells.addAll(List.of(cell.apply(row, 0), cell.apply(row, 1))));
    if (!cells.stream().allMatch(String::isEmpty)) {
      columns.add(new Column(head, cells, isWords));
    }
  }
}
