package org.dunlin.lab.report;

import java.util.ArrayList;
import java.util.List;
import org.dunlin.lab.plot.Markup;

/** A table for a page, built column by column. */
public final class Columns {
  private static final int LONGEST_CELL = 200;

  private final List<Column> columns = new ArrayList<>();

  private record Column(String head, List<String> cells, boolean words) {}

  /** Adds a column that is set flush left. */
  public Columns words(String head, List<String> cells) {
    columns.add(new Column(head, cells, true));
    return this;
  }

  /** Adds a column that is set flush right. */
  public Columns numbers(String head, List<String> cells) {
    columns.add(new Column(head, cells, false));
    return this;
  }

  /** Adds the columns of another table. */
  Columns beside(Columns more) {
    columns.addAll(more.columns);
    return this;
  }

  /** About how many characters wide it is when printed. */
  int width() {
    int width = 0;
    for (Column column : columns) {
      int widest = column.head().length();
      for (String cell : column.cells()) {
        widest = Math.max(widest, cell.length());
      }
      width += widest + 3;
    }
    return width;
  }

  Markup html() {
    Markup html = new Markup().open("table").open("thead").open("tr");
    for (Column column : columns) {
      cell(html, "th", column, column.head());
    }
    html.close().close().open("tbody");
    for (int row = 0; row < columns.get(0).cells().size(); row++) {
      html.open("tr");
      for (Column column : columns) {
        cell(html, "td", column, column.cells().get(row));
      }
      html.close();
    }
    return html.close().close();
  }

  private static void cell(Markup html, String tag, Column column, String text) {
    html.open(tag);
    if (column.words()) {
      html.set("class", "words");
    }
    html.text(Markup.clip(text, LONGEST_CELL)).close();
  }
}
