package org.dunlin.testing;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;

/** Makes a jar as a plugin's author would. */
public final class PluginJar {
  /** A rule with a knob, and a metric. */
  public static final Map<String, String> SWIRL =
      Map.of(
          "Swirl",
          """
          public class Swirl implements RulePlugin {
            static final Knob TWIST = new Knob("twist", 1, -2, 3, "How hard it turns");
            public String name() { return "swirl"; }
            public List<Knob> knobs() { return List.of(TWIST); }
            public Set<Sum> sums() { return Set.of(Sum.OFFSET); }
            public Vec steer(Neighborhood seen) {
              if (seen.get(TWIST) == 3) throw new IllegalStateException("dizzy");
              return seen.mean(Sum.OFFSET).cross(Vec.of(0, 0, seen.get(TWIST)));
            }
          }
          """,
          "East",
          """
          public class East implements MetricPlugin {
            public String name() { return "east"; }
            public double measure(Snapshot flock) { return flock.center().x(); }
          }
          """);

  private static final String IMPORTS =
      "import java.util.*; import org.dunlin.*; import org.dunlin.plugin.*; ";

  private PluginJar() {}

  /** Compiles classes, given by name, against the test's own class path. */
  public static Path build(Path jar, Map<String, String> classes) throws IOException {
    Path folder = Files.createTempDirectory(jar.getParent(), "classes");
    List<String> javac = new ArrayList<>(List.of("--release", "17", "-proc:none"));
    javac.addAll(List.of("-cp", System.getProperty("java.class.path")));
    for (Map.Entry<String, String> source : classes.entrySet()) {
      Path file = folder.resolve(source.getKey() + ".java");
      javac.add(Files.writeString(file, IMPORTS + source.getValue()).toString());
    }
    run("javac", javac.toArray(String[]::new));
    run("jar", "cf", jar.toString(), "-C", folder.toString(), ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said, true);
    if (ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments) != 0) {
      throw new AssertionError(said);
    }
  }
}
