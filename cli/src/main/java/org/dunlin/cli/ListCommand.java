package org.dunlin.cli;

import java.util.List;
import org.dunlin.lab.file.TomlDocument;
import org.dunlin.lab.scenario.Catalog;
import picocli.CommandLine.Command;

@Command(description = "Lists the built-in scenarios and studies.")
final class ListCommand extends Subcommand {
  @Override
  public Integer call() {
    TextTable table = new TextTable();
    List<TomlDocument> documents = Catalog.names().stream().map(Catalog::find).toList();
    table.left("", documents.stream().map(TomlDocument::name).toList());
    table.left("", documents.stream().map(d -> Catalog.isStudy(d) ? "study" : "scenario").toList());
    table.left("", documents.stream().map(d -> String.valueOf(d.table().get("title"))).toList());
    table.print(out());
    return Main.DONE;
  }
}
