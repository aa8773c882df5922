package org.dunlin.lab.track;

import static org.dunlin.lab.track.Columns.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dunlin.BadInputException;
import org.dunlin.lab.file.CsvInput;
import org.dunlin.lab.file.Heading;
import org.dunlin.setting.Spelling;

/** Finds the columns of a track file by their names. Where two fit equally, it asks. */
final class ColumnFinder {
  private static final int MOST_LISTED = 12;

  private final List<String> header;
  private final List<Heading> headings;
  private final TrackOptions options;

  ColumnFinder(List<String> header, TrackOptions options) {
    this.header = header;
    this.headings = header.stream().map(Heading::of).toList();
    this.options = options;
  }

  /** Whether the line names any position, as a header must. */
  boolean isHeader() {
    return options.columns().containsKey(Role.X)
        ? !named(Role.X).isEmpty()
        : !pairs().isEmpty() || !where(ColumnNames::isLongitude).isEmpty();
  }

  /** The columns. A complaint has no place yet. */
  Columns find(boolean severalFiles) {
    int id = choose(Role.ID, where(ColumnNames::isId));
    List<Columns.Place> places = places(id != NONE, severalFiles);
    boolean degrees = ColumnNames.isLongitude(headings.get(places.get(0).x()));
    if (degrees != ColumnNames.isLatitude(headings.get(places.get(0).y()))
        || ColumnNames.isLatitude(headings.get(places.get(0).x()))) {
      throw new BadInputException("for degrees, --x must name the longitude and --y the latitude");
    }
    int date = options.fps().isPresent() ? NONE : only("date");
    int time = time(date, id == NONE);
    int species = places.size() > 1 ? NONE : only("species");
    return new Columns(header, id, species, date == time ? NONE : date, time, places, degrees);
  }

  private int time(int date, boolean rowsMayBeFrames) {
    List<Integer> frames = where(ColumnNames::isFrame);
    List<Integer> times = where(ColumnNames::isTime);
    if (options.fps().isPresent()) {
      List<Integer> counters = frames.isEmpty() ? where(name -> name.key().equals("step")) : frames;
      int time = choose(Role.TIME, counters.isEmpty() ? times : counters);
      return rowsMayBeFrames ? time : require(Role.TIME, time);
    }
    int time = choose(Role.TIME, times.isEmpty() ? frames : times);
    if (frames.contains(time)) {
      throw new BadInputException(
          quote(time) + " counts frames; give their rate with --fps, such as --fps 25");
    }
    return require(Role.TIME, time == NONE ? date : time);
  }

  private List<Columns.Place> places(boolean hasId, boolean severalFiles) {
    List<Columns.Place> pairs = pairs();
    List<Columns.Place> plain = pairs.stream().filter(place -> place.label().isEmpty()).toList();
    boolean told = Stream.of(Role.X, Role.Y, Role.Z).anyMatch(options.columns()::containsKey);
    boolean numbered = pairs.stream().allMatch(place -> place.label().matches(".*\\d.*"));
    if (pairs.size() > 1 && plain.isEmpty() && !hasId && !told && (numbered || !severalFiles)) {
      requireAlike(pairs);
      return pairs;
    }
    List<Columns.Place> best = plain.isEmpty() ? pairs : plain;
    int x = require(Role.X, choose(Role.X, join(best, Columns.Place::x, ColumnNames::isLongitude)));
    List<Columns.Place> same = pairs.stream().filter(place -> place.x() == x).toList();
    List<Integer> ys =
        ColumnNames.isLongitude(headings.get(x))
            ? where(ColumnNames::isLatitude)
            : join(same.isEmpty() ? best : same, Columns.Place::y, name -> false);
    int y = require(Role.Y, choose(Role.Y, ys));
    int z = choose(Role.Z, join(same, Columns.Place::z, name -> false));
    return List.of(new Columns.Place("", x, y, z));
  }

  /** Every x that has a y of the same label. */
  private List<Columns.Place> pairs() {
    Map<String, List<Integer>> ys = byLabel("y");
    Map<String, List<Integer>> zs = byLabel("z");
    List<Columns.Place> pairs = new ArrayList<>();
    byLabel("x")
        .forEach(
            (label, xs) -> {
              for (int x : xs) {
                for (int y : ys.getOrDefault(label, List.of())) {
                  for (int z : zs.getOrDefault(label, List.of(NONE))) {
                    pairs.add(new Columns.Place(label, x, y, z));
                  }
                }
              }
            });
    return pairs;
  }

  /** At most two of each label, which is enough to ask about. */
  private Map<String, List<Integer>> byLabel(String axis) {
    Map<String, List<Integer>> columns = new LinkedHashMap<>();
    for (int column = 0; column < header.size(); column++) {
      Optional<String> label = ColumnNames.label(headings.get(column), axis);
      if (label.isPresent() && columns.getOrDefault(label.get(), List.of()).size() < 2) {
        columns.computeIfAbsent(label.get(), first -> new ArrayList<>()).add(column);
      }
    }
    return columns;
  }

  private void requireAlike(List<Columns.Place> places) {
    Set<String> labels = new HashSet<>();
    for (Columns.Place place : places) {
      if (!labels.add(place.label())) {
        throw new BadInputException(quote(place.x()) + " or its y is there twice; keep one");
      }
      if ((place.z() == NONE) != (places.get(0).z() == NONE)) {
        throw new BadInputException("only some individuals have a z; give it to all or none");
      }
    }
    for (String axis : List.of("x", "y")) {
      byLabel(axis)
          .forEach(
              (label, columns) -> {
                if (label.matches("\\d+") && !labels.contains(label)) {
                  throw new BadInputException(
                      quote(columns.get(0)) + " lacks its other coordinate");
                }
              });
    }
  }

  /** The column that the user named, or else the one candidate, if there is any. */
  private int choose(Role role, List<Integer> candidates) {
    String wanted = options.columns().get(role);
    List<Integer> fitting = wanted == null ? candidates : named(role);
    if (wanted != null && fitting.isEmpty()) {
      throw new BadInputException(role.option() + ": " + Spelling.noSuch("column", wanted, header));
    }
    if (fitting.size() > 1) {
      throw new BadInputException(
          wanted != null
              ? "two columns are named " + quote(fitting.get(0)) + "; rename one"
              : "the %s could be any of %s; say which with %s"
                  .formatted(role, list(fitting), role.option()));
    }
    return fitting.isEmpty() ? NONE : fitting.get(0);
  }

  private int require(Role role, int column) {
    if (column == NONE) {
      throw new BadInputException(
          "no column for the %s among %s; name it with %s"
              .formatted(role, list(where(name -> true)), role.option()));
    }
    return column;
  }

  private int only(String key) {
    List<Integer> columns = where(name -> name.key().equals(key));
    if (columns.size() > 1) {
      throw new BadInputException("two columns are named " + quote(columns.get(0)) + "; keep one");
    }
    return columns.isEmpty() ? NONE : columns.get(0);
  }

  /** By its exact name if there is one such, and else in any case and spacing. */
  private List<Integer> named(Role role) {
    String wanted = options.columns().getOrDefault(role, "");
    String key = Heading.of(wanted).key();
    return Collections.frequency(header, wanted) == 1
        ? List.of(header.indexOf(wanted))
        : where(name -> name.key().equals(key));
  }

  private List<Integer> join(
      List<Columns.Place> places,
      Function<Columns.Place, Integer> axis,
      Predicate<Heading> others) {
    return Stream.concat(places.stream().map(axis), where(others).stream())
        .filter(column -> column != NONE)
        .distinct()
        .toList();
  }

  private List<Integer> where(Predicate<Heading> test) {
    return IntStream.range(0, header.size())
        .filter(column -> test.test(headings.get(column)))
        .boxed()
        .toList();
  }

  private String list(List<Integer> columns) {
    return String.join(", ", columns.stream().limit(MOST_LISTED).map(this::quote).toList())
        + (columns.size() > MOST_LISTED ? "…" : "");
  }

  private String quote(int column) {
    return CsvInput.quote(header.get(column));
  }
}
