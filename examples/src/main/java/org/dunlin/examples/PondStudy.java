package org.dunlin.examples;

import java.nio.file.Path;
import java.util.List;
import org.dunlin.lab.Finding;
import org.dunlin.lab.Studies;

/** Runs the pond's study with fewer fish, into the folder that its argument names. */
public final class PondStudy {
  /** Prints each outcome's mean at each point. */
  public static void main(String[] args) {
    List<Finding> findings =
        Studies.load("examples/pond-study.toml", new Swirl(), new Sidestep(), new Crowded())
            .set("fish.count", 50)
            .trials(3)
            .run(Path.of(args[0]));
    for (Finding found : findings) {
      System.out.printf("%s %s: %.3f%n", found.settings(), found.outcome(), found.mean());
    }
  }
}
