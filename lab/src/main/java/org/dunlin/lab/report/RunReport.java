package org.dunlin.lab.report;

import java.nio.file.Path;
import java.util.Optional;
import org.dunlin.Scenario;
import org.dunlin.lab.job.About;

/** The report of one run. */
public final class RunReport {
  private RunReport() {}

  /** The page, from the folder's metrics.csv and scenario.toml. */
  public static String html(
      Path folder,
      About about,
      Scenario scenario,
      Optional<Portrait> last,
      Optional<String> failure) {
    return "";
  }
}
