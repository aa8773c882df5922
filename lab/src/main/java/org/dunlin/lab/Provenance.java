package org.dunlin.lab;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.dunlin.KernelChoice;
import org.dunlin.Simulation;
import org.dunlin.lab.file.OutputFolder;
import org.dunlin.lab.file.TomlWriter;

/** Which program made a folder of results. */
public final class Provenance {
  private Provenance() {}

  /** The release, as the jar's manifest gives it. */
  public static String version() {
    String version = Provenance.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "unpackaged");
  }

  /** Writes about.toml. Of all that it holds, only the numerics version bears on the results. */
  public static void saveTo(OutputFolder folder, String command, KernelChoice kernel) {
    Map<String, Object> about = new LinkedHashMap<>();
    about.put("format", 1);
    about.put("command", command);
    about.put("dunlin", version());
    about.put("numerics", Simulation.NUMERICS_VERSION);
    about.put("java", Runtime.version().toString());
    about.put("kernel", kernel.kernel().name().toLowerCase(Locale.ROOT));
    folder.write("about.toml", TomlWriter.write(about, path -> false));
  }
}
