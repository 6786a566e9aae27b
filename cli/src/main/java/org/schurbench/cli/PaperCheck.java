package org.schurbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.schurbench.cli.paper.internal.Statement;
import org.schurbench.core.internal.Plugins;
import org.schurbench.generators.InstanceFamily;
import org.schurbench.generators.InstanceRequest;
import org.schurbench.generators.internal.Conjecture;
import org.schurbench.generators.internal.Families;
import org.schurbench.generators.internal.SearchedFamily;
import org.schurbench.tables.internal.AtomicFile;

/** The part of {@code reproduce} that needs no timing: paper.csv and types.csv. */
final class PaperCheck {
  private static final int MOST_PARTS = 20;
  private static final int MOST_PARTS_SEARCHED = 10;
  private static final int INSTANCES = 3;

  private PaperCheck() {}

  static void write(Path folder, Terminal terminal) {
    List<Statement> statements = Statement.checkAll();
    writeTable(
        folder.resolve("paper.csv"),
        Statement.HEADER,
        statements.stream().map(Statement::cells).toList());
    writeTable(
        folder.resolve("types.csv"),
        List.of("family", "p", "instance", "types", "conjectured", "proved"),
        countTypes(new CounterexampleWatch(Conjecture::conjecturedBound, folder, terminal)));
  }

  private static List<List<Object>> countTypes(CounterexampleWatch watch) {
    List<List<Object>> rows = new ArrayList<>();
    for (InstanceFamily family : Families.all(Plugins.of(List.of()))) {
      int mostParts = family instanceof SearchedFamily ? MOST_PARTS_SEARCHED : MOST_PARTS;
      for (int parts = 2; parts <= mostParts; parts++) {
        Families.instances(family, InstanceRequest.of(parts), INSTANCES)
            .forEach(
                (name, bounds) ->
                    rows.add(
                        List.of(
                            family.name(),
                            bounds.parts(),
                            name,
                            watch.count(name, bounds),
                            Conjecture.conjecturedBound(bounds.parts()),
                            Conjecture.provedBound(bounds.parts()))));
      }
    }
    return rows;
  }

  private static void writeTable(Path file, List<String> header, List<List<Object>> rows) {
    AtomicFile.writeCsv(
        file,
        csv -> {
          csv.row(header);
          rows.forEach(csv::row);
        });
  }
}
