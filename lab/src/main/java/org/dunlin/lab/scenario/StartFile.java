package org.dunlin.lab.scenario;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dunlin.Agent;
import org.dunlin.BadInputException;
import org.dunlin.Scenario;
import org.dunlin.Vec;
import org.dunlin.lab.file.TextFiles;
import org.dunlin.world.World;

/** Reads the agents that a run begins with from a CSV file, such as an earlier final.csv. */
public final class StartFile {
  /** Narrower than parseDouble, which also takes "NaN", "1d" and hexadecimal. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** An Agent, its two Vecs and its slot in the list. */
  private static final long BYTES_A_ROW = 128;

  private static final int ROWS_BETWEEN_HEAP_CHECKS = 4096;
  private static final int LONGEST_QUOTE = 60;

  private final Path file;
  private final Scenario scenario;
  private final List<String> species;
  private final List<String> columns;
  private List<String> header = List.of();
  private long line = 1;

  private StartFile(Path file, Scenario scenario) {
    this.file = file;
    this.scenario = scenario;
    this.species = scenario.species();
    this.columns = columns(scenario.dimensions());
  }

  /** The agents in {@code file}, in the order of its rows, checked against the scenario. */
  public static List<Agent> read(Path file, Scenario scenario) {
    return new StartFile(file, scenario).agents();
  }

  /** The names of the columns of position, then of velocity. */
  public static List<String> columns(int dimensions) {
    return dimensions == 2
        ? List.of("x", "y", "vx", "vy")
        : List.of("x", "y", "z", "vx", "vy", "vz");
  }

  private List<Agent> agents() {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + ": a start file must be a plain file, to be copied");
    }
    List<Agent> agents = new ArrayList<>();
    try (Reader text = TextFiles.open(file);
        CsvReader<CsvRecord> rows =
            CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text)) {
      for (CsvRecord row : rows) {
        line = row.getStartingLineNumber();
        take(row.getFields(), agents);
      }
    } catch (IOException e) {
      throw new BadInputException(file + ": " + TextFiles.reason(e));
    } catch (UncheckedIOException e) {
      throw new BadInputException(file + ": " + e.getMessage());
    } catch (CsvParseException e) {
      throw problem("what follows this line is not CSV; look for a stray quotation mark");
    }
    if (header.isEmpty()) {
      throw problem("the file is empty; it needs the header " + String.join(",", columns));
    }
    return Collections.unmodifiableList(agents);
  }

  private void take(List<String> cells, List<Agent> agents) {
    if (cells.stream().allMatch(String::isBlank)) {
      return;
    }
    if (header.isEmpty()) {
      readHeader(cells);
      return;
    }
    if (cells.size() != header.size()) {
      throw problem("this row has " + cells.size() + " cells, and the header " + header.size());
    }
    // An unclosed quotation mark in the last column would swallow the remaining rows in silence.
    if (cells.get(cells.size() - 1).lines().skip(1).anyMatch(this::looksLikeRow)) {
      throw problem("a quotation mark opens here and takes in the rows below; close it");
    }
    agents.add(new Agent(species(cells), vector(cells, 0), vector(cells, scenario.dimensions())));
    if (agents.size() % ROWS_BETWEEN_HEAP_CHECKS == 0) {
      requireRoom(agents.size());
    }
  }

  private boolean looksLikeRow(String text) {
    return text.split(",", -1).length >= header.size();
  }

  private void readHeader(List<String> cells) {
    header = cells.stream().map(cell -> cell.strip().toLowerCase(Locale.ROOT)).toList();
    for (String column : columns) {
      if (!header.contains(column)) {
        throw problem(
            "no column \"%s\" in %s; the header needs %s, with commas between"
                .formatted(column, quote(String.join(",", cells)), String.join(",", columns)));
      }
    }
    for (String column : header) {
      boolean read = columns.contains(column) || column.equals("species");
      if (read && header.indexOf(column) != header.lastIndexOf(column)) {
        throw problem("two columns are named \"" + column + "\"; keep one");
      }
    }
    if (scenario.dimensions() == 2 && header.contains("z") && header.contains("vz")) {
      throw problem("the file is 3D and the world is 2D; drop z and vz, or lengthen world.size");
    }
  }

  private String species(List<String> cells) {
    int column = header.indexOf("species");
    if (species.isEmpty()) {
      throw problem("the scenario has no species for this agent to belong to");
    }
    int index = column < 0 ? 0 : species.indexOf(cells.get(column).strip());
    if (index < 0) {
      throw problem(
          "no species "
              + quote(cells.get(column))
              + "; the scenario has "
              + String.join(", ", species));
    }
    return species.get(index);
  }

  private Vec vector(List<String> cells, int first) {
    double x = number(cells, first);
    double y = number(cells, first + 1);
    return scenario.dimensions() == 2 ? Vec.of(x, y) : new Vec(x, y, number(cells, first + 2));
  }

  private double number(List<String> cells, int index) {
    String column = columns.get(index);
    String cell = cells.get(header.indexOf(column)).strip();
    double value = NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw problem(column + " must be a finite number such as 1.5, not " + quote(cell));
    }
    if (!World.isSane(value)) {
      throw problem(column + " must lie within ±1e100, not " + quote(cell));
    }
    return value;
  }

  private void requireRoom(long rows) {
    long heap = Runtime.getRuntime().maxMemory();
    if (rows * BYTES_A_ROW + scenario.bytesNeeded(rows) > heap - heap / 8) {
      throw problem(
          "the agents so far fill the heap of %s MB; raise it with JAVA_OPTS=-Xmx"
              .formatted(heap >> 20));
    }
  }

  private static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "\"" + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
  }

  private BadInputException problem(String what) {
    return new BadInputException(file + ":" + line + ": " + what);
  }
}
