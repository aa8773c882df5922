package org.dunlin.lab.track;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.dunlin.lab.file.Heading;

/** What trackers call their columns. */
final class ColumnNames {
  private static final String WHO =
      "track|trajectory|individual|ind|object|animal|particle|agent|bird|fish|subject|tag|collar";
  private static final String NAMING =
      "id|name|no|nr|num|number|index|fixed|label|localidentifier|\\d+";
  private static final Pattern ID =
      Pattern.compile("id|identity|name|(id)?(%s)(%s)?".formatted(WHO, NAMING));
  private static final Pattern TIME =
      Pattern.compile(
          "(position)?(t|time|timestamp|datetime|seconds?|secs?)(s|secs?|seconds|ms|utc|gmt)?");
  private static final Pattern FRAME = Pattern.compile("frames?(id|no|nr|num|number|index|idx)?");
  private static final Pattern LONGITUDE =
      Pattern.compile("(location|gps)?(lon|long|longitude|lng)");
  private static final Pattern LATITUDE = Pattern.compile("(location|gps)?(lat|latitude)");

  /** What stands beside an x or a y that is not a position. */
  private static final Pattern NOT_A_PLACE =
      Pattern.compile(
          "(v|a|d|u|f|vel|velocity|speed|acc|accel|acceleration|delta|err|error|sd)\\d*");

  private static final Pattern PLACE =
      Pattern.compile("^(position|pos|centroid|center|centre|coord)");
  private static final Set<String> UNITS =
      Set.of("m", "cm", "mm", "km", "um", "µm", "px", "pixels");

  private ColumnNames() {}

  static boolean isId(Heading heading) {
    List<String> words = heading.words();
    return ID.matcher(heading.key()).matches()
        || (words.size() > 1 && words.get(words.size() - 1).equals("id") && !isFrame(heading));
  }

  static boolean isTime(Heading heading) {
    return TIME.matcher(heading.key()).matches();
  }

  static boolean isFrame(Heading heading) {
    return FRAME.matcher(heading.key()).matches();
  }

  static boolean isLongitude(Heading heading) {
    return LONGITUDE.matcher(heading.key()).matches();
  }

  static boolean isLatitude(Heading heading) {
    return LATITUDE.matcher(heading.key()).matches();
  }

  /** What is left of a coordinate's name without its axis: "1" of x1, and "" of pos_x or x. */
  static Optional<String> label(Heading heading, String axis) {
    String key = PLACE.matcher(heading.key()).replaceFirst("");
    Optional<String> label = Optional.empty();
    if (key.startsWith(axis)) {
      label = Optional.of(key.substring(1));
    } else if (key.endsWith(axis)) {
      label = Optional.of(key.substring(0, key.length() - 1));
    }
    return label.filter(rest -> !NOT_A_PLACE.matcher(rest).matches());
  }

  /** The unit of length that a name states, as x (cm) or x_cm do; else empty. */
  static String lengthUnit(Heading heading) {
    String label = label(heading, "x").orElse("");
    return heading.unit().isEmpty() && UNITS.contains(label) ? label : heading.unit();
  }

  /** How many of a time column's units make a second; nothing if the unit is unknown. */
  static OptionalDouble perSecond(Heading heading) {
    return switch (isTime(heading) && heading.key().endsWith("ms") ? "ms" : heading.unit()) {
      case "", "s", "sec", "secs", "second", "seconds" -> OptionalDouble.of(1);
      case "ms", "msec", "milliseconds" -> OptionalDouble.of(1000);
      case "min", "minutes" -> OptionalDouble.of(1 / 60.0);
      case "h", "hours" -> OptionalDouble.of(1 / 3600.0);
      default -> OptionalDouble.empty();
    };
  }
}
