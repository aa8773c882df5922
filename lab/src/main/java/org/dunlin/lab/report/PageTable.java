package org.dunlin.lab.report;

import java.util.ArrayList;
import java.util.List;
import org.dunlin.lab.plot.Markup;

/** A table for a page, built column by column. */
public final class PageTable {
  private static final int LONGEST_CELL = 200;

  private final List<Column> columns = new ArrayList<>();

  /**
   * One column.
   *
   * @param head what stands above it
   * @param cells one for each row
   * @param isWords whether it is set flush left
   */
  public record Column(String head, List<String> cells, boolean isWords) {}

  /** A table of these columns. */
  public static PageTable of(List<Column> columns) {
    PageTable table = new PageTable();
    table.columns.addAll(columns);
    return table;
  }

  /** Adds a column that is set flush left. */
  public PageTable words(String head, List<String> cells) {
    columns.add(new Column(head, cells, true));
    return this;
  }

  /** Adds a column that is set flush right. */
  public PageTable numbers(String head, List<String> cells) {
    columns.add(new Column(head, cells, false));
    return this;
  }

  /** Adds the columns of another table. */
  PageTable beside(PageTable more) {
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
    if (column.isWords()) {
      html.set("class", "words");
    }
    html.text(Markup.clip(text, LONGEST_CELL)).close();
  }
}
