package org.dunlin.lab.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dunlin.lab.job.About;
import org.dunlin.lab.study.PointResult;
import org.dunlin.lab.study.Study;

/** The report of a study. */
public final class SweepReport {
  private SweepReport() {}

  /** The page, from the folder's CSV and TOML files. The portrait is of the first trial. */
  public static String html(
      Path folder, About about, Study study, List<PointResult> results, Optional<Portrait> first) {
    return "";
  }
}
