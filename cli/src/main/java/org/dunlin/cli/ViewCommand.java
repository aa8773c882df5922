package org.dunlin.cli;

import java.util.List;
import org.dunlin.lab.scenario.Catalog;
import org.dunlin.lab.scenario.Change;
import org.dunlin.lab.scenario.Setup;
import org.dunlin.setting.Domain;
import org.dunlin.setting.Parameter;
import org.dunlin.viewer.Viewer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Opens the live page, on which to watch a flock and steer it.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  dunlin view",
      "  dunlin view vicsek --set boid.count=2000",
      "  dunlin view mine.toml --port 9000 --no-open"
    })
final class ViewCommand extends Subcommand {
  private static final String PORT_HELP =
      "The port on 127.0.0.1; 0, the default, takes a free one.";

  @Parameters(
      paramLabel = "SCENARIO",
      arity = "0..1",
      description = "A built-in name, or a .toml file; starlings by default.")
  String source = "starlings";

  @Mixin StartOption start = new StartOption();

  @Mixin SimulationOptions options = new SimulationOptions();

  @Option(names = "--port", paramLabel = "N", description = PORT_HELP)
  String port = "0";

  @Option(names = "--no-open", description = "Prints the address, and opens no browser.")
  boolean noOpen;

  @Override
  public Integer call() throws InterruptedException {
    List<Change> changes = options.changes();
    changes.addAll(start.changes());
    Setup setup = Setup.of(Catalog.find(source)).with(changes);
    Viewer viewer = Viewer.start(setup, options.kernel(), options.threads(), port());
    Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(viewer), "stop"));
    out().println(viewer.address());
    out().flush();
    boolean opened = !noOpen && Browser.open(viewer.address());
    err().println((opened ? "" : "Open that address in a browser. ") + "Ctrl-C stops the server.");
    Thread.currentThread().join();
    return Main.DONE;
  }

  private int port() {
    Parameter<Long> option = Parameter.of("port", new Domain.Wholes(0, 65_535), PORT_HELP);
    return SimulationOptions.read(option, port).intValue();
  }

  /** A signal is how this command ends, so its status is that of a job done. */
  private static void finish(Viewer viewer) {
    viewer.close();
    Runtime.getRuntime().halt(Main.DONE);
  }
}
