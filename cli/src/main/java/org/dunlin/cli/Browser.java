package org.dunlin.cli;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.TimeUnit;

/** The user's browser, reached through the system's opener, since AWT warns and is often absent. */
final class Browser {
  private Browser() {}

  /** Whether an opener took the address. One that is still running has become the browser. */
  static boolean open(URI address) throws InterruptedException {
    ProcessBuilder opener = new ProcessBuilder(opener());
    opener.command().add(address.toString());
    opener.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    try {
      Process process = opener.start();
      process.getOutputStream().close();
      return !process.waitFor(2, TimeUnit.SECONDS) || process.exitValue() == 0;
    } catch (IOException noOpener) {
      return false;
    }
  }

  private static String[] opener() {
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Windows")) {
      return new String[] {"rundll32", "url.dll,FileProtocolHandler"};
    }
    return new String[] {system.startsWith("Mac") ? "open" : "xdg-open"};
  }
}
