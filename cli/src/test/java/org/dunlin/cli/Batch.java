package org.dunlin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;

/** A program that takes a whole command in each argument, and stops at the first that fails. */
final class Batch {
  private Batch() {}

  public static void main(String[] commands) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    for (String command : commands) {
      int status = Main.execute(out, err, command.split(" ", -1));
      out.flush();
      err.flush();
      if (status != 0) {
        System.exit(status);
      }
    }
  }
}
