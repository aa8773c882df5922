package org.dunlin.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dunlin.lab.report.Phrases;
import org.dunlin.lab.scenario.Change;
import org.dunlin.lab.statistics.RankCorrelation;
import org.dunlin.lab.statistics.Summary;
import org.dunlin.lab.study.Design;
import org.dunlin.lab.study.Layout;
import org.dunlin.lab.study.Outcome;
import org.dunlin.lab.study.Point;
import org.dunlin.lab.study.PointResult;
import org.dunlin.lab.study.Published;
import org.dunlin.lab.study.Study;

/** What a sweep found, for a terminal: a row for each point or, for many points, an overview. */
final class SweepSummary {
  private static final int MOST_ROWS = 40;

  private final Study study;
  private final List<PointResult> results;
  private final PrintWriter out;

  SweepSummary(Study study, List<PointResult> results, PrintWriter out) {
    this.study = study;
    this.results = results;
    this.out = out;
  }

  void print() {
    String size =
        Phrases.count(results.size(), "point") + " of " + Phrases.count(study.trials(), "trial");
    out.println(
        size + (study.paired() ? ", paired" : "") + ", seed " + study.base().scenario().seed());
    out.println();
    if (study.outcomes().isEmpty()) {
      out.println("The study names no [outcomes]; series.csv has its metrics over time.");
    } else if (results.size() <= MOST_ROWS || !study.published().isEmpty()) {
      printPoints();
    } else {
      printOverview();
    }
  }

  private void printPoints() {
    TextTable labels = pointColumns();
    if (results.stream().anyMatch(result -> result.failed() > 0)) {
      labels.right("failed", eachPoint(result -> "" + result.failed()));
    }
    // Labels that take half the line would crowd each further table down to one outcome.
    TextTable again = labels.width() > TextTable.WIDTH / 2 ? pointNumbers() : labels;
    printWrapped(labels, again, eachOutcome(this::outcomeColumns));
    out.println("Means with 95% confidence intervals; summary.csv also has quartiles.");
    if (anyTooLow()) {
      out.println("> marks a mean that is too low, since it leaves out the censored trials.");
    }
    if (!study.published().source().isEmpty()) {
      out.println(TextTable.printable("Published: " + study.published().source()));
    }
  }

  private TextTable pointNumbers() {
    return new TextTable().right("point", eachPoint(r -> "" + r.point().number()));
  }

  private TextTable pointColumns() {
    TextTable table = pointNumbers();
    if (study.layout() instanceof Layout.Designed designed
        && designed.design() == Design.ONE_AT_A_TIME
        && !study.keys().isEmpty()) {
      return table.left("setting", eachPoint(result -> onlyChange(result.point())));
    }
    for (int i = 0; i < study.keys().size(); i++) {
      int key = i;
      table.right(
          study.keys().get(key), eachPoint(r -> Phrases.setting(r.point().values().get(key))));
    }
    return table;
  }

  private static String onlyChange(Point point) {
    Change change = point.changes().get(0);
    return change.key() + " = " + Phrases.setting(change.value());
  }

  private TextTable outcomeColumns(int index) {
    Outcome outcome = study.outcomes().get(index);
    TextTable table = new TextTable();
    table.right(outcome.name(), alignedAtMargin(eachPoint(r -> cell(r.summaries().get(index)))));
    if (results.stream().anyMatch(result -> result.summaries().get(index).censored() > 0)) {
      table.right("censored", eachPoint(result -> "" + result.summaries().get(index).censored()));
    }
    List<String> published =
        eachPoint(
            r -> study.published().find(r.point(), outcome).map(SweepSummary::cell).orElse(""));
    return published.stream().allMatch(String::isEmpty)
        ? table
        : table.right("published", published);
  }

  private static String cell(Summary summary) {
    return (isTooLow(summary) ? "> " : "") + Phrases.estimate(summary.estimate());
  }

  private static String cell(Published.Figure figure) {
    String spread =
        figure.sd().isEmpty() ? "" : " (sd " + Phrases.number(figure.sd().getAsDouble()) + ")";
    return Phrases.number(figure.mean()) + spread;
  }

  /** Pads on the right, so that the ± signs stand one under another. */
  private static List<String> alignedAtMargin(List<String> cells) {
    int longest = cells.stream().mapToInt(SweepSummary::marginLength).max().orElse(0);
    return cells.stream().map(cell -> cell + " ".repeat(longest - marginLength(cell))).toList();
  }

  private static int marginLength(String cell) {
    return cell.contains(" ±") ? cell.length() - cell.indexOf(" ±") : 0;
  }

  private void printOverview() {
    List<Summary> spreads = eachOutcome(outcome -> Summary.of(means(outcome)));
    TextTable spread = new TextTable();
    spread.right("least", eachOutcome(outcome -> extreme(outcome, true)));
    spread.right("q1", eachOutcome(outcome -> Phrases.number(spreads.get(outcome).q1())));
    spread.right("median", eachOutcome(outcome -> Phrases.number(spreads.get(outcome).median())));
    spread.right("q3", eachOutcome(outcome -> Phrases.number(spreads.get(outcome).q3())));
    spread.right("greatest", eachOutcome(outcome -> extreme(outcome, false)));
    TextTable names =
        new TextTable().left("outcome", eachOutcome(i -> study.outcomes().get(i).name()));
    out.println("The means at the points:");
    printWrapped(names, names, List.of(spread));

    List<TextTable> correlations =
        IntStream.range(0, study.keys().size())
            .filter(
                key -> study.points().stream().allMatch(p -> p.values().get(key) instanceof Number))
            .mapToObj(this::correlationColumn)
            .toList();
    if (!correlations.isEmpty()) {
      out.println("Their rank correlation with each key:");
      printWrapped(names, names, correlations);
    }
    out.println("summary.csv has every point, with confidence intervals and quartiles.");
    if (anyTooLow()) {
      out.println("Some means are too low: they leave out the censored trials.");
    }
  }

  private TextTable correlationColumn(int key) {
    double[] values =
        study.points().stream()
            .mapToDouble(p -> ((Number) p.values().get(key)).doubleValue())
            .toArray();
    return new TextTable()
        .right(
            study.keys().get(key),
            eachOutcome(
                outcome -> Phrases.decimals(RankCorrelation.of(values, means(outcome)), 2)));
  }

  private String extreme(int outcome, boolean least) {
    var defined = Arrays.stream(means(outcome)).filter(Double::isFinite);
    return Phrases.number((least ? defined.min() : defined.max()).orElse(Double.NaN));
  }

  private double[] means(int outcome) {
    return results.stream()
        .mapToDouble(r -> r.summaries().get(outcome).estimate().mean())
        .toArray();
  }

  /**
   * Prints as many groups of columns beside the labels as fit, and the rest beside {@code again}.
   */
  private void printWrapped(TextTable labels, TextTable again, List<TextTable> groups) {
    TextTable table = labels.beside(groups.get(0));
    for (TextTable group : groups.subList(1, groups.size())) {
      if (table.beside(group).width() > TextTable.WIDTH) {
        table.print(out);
        out.println();
        table = again;
      }
      table = table.beside(group);
    }
    table.print(out);
    out.println();
  }

  private boolean anyTooLow() {
    return results.stream().flatMap(r -> r.summaries().stream()).anyMatch(SweepSummary::isTooLow);
  }

  private static boolean isTooLow(Summary summary) {
    return summary.censored() > 0 && summary.estimate().n() > 0;
  }

  private List<String> eachPoint(Function<PointResult, String> cell) {
    return results.stream().map(cell).toList();
  }

  private <T> List<T> eachOutcome(IntFunction<T> value) {
    return IntStream.range(0, study.outcomes().size()).mapToObj(value).toList();
  }
}
