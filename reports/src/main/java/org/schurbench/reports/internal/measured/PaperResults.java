package org.schurbench.reports.internal.measured;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.schurbench.tables.internal.ReadOptions;
import org.schurbench.tables.internal.Row;
import org.schurbench.tables.internal.Table;

/** The check of the paper that {@code reproduce} leaves in a run folder; empty for other runs. */
public record PaperResults(List<Statement> statements, List<TypeCount> typeCounts) {
  /** A row of paper.csv. */
  public record Statement(String item, String printed, String computed, boolean agrees) {}

  /** A row of types.csv: the number of types beside its two upper bounds. */
  public record TypeCount(
      String family, double p, double types, double conjectured, double proved) {}

  public static PaperResults read(List<Path> runFolders) {
    return new PaperResults(
        rows(runFolders, "paper.csv", PaperResults::statement),
        rows(runFolders, "types.csv", PaperResults::typeCount));
  }

  private static Statement statement(Table table, Row row) {
    return new Statement(
        row.text(table.column("item")),
        row.text(table.column("printed")),
        row.text(table.column("computed")),
        Boolean.parseBoolean(row.text(table.column("agrees"))));
  }

  private static TypeCount typeCount(Table table, Row row) {
    return new TypeCount(
        row.text(table.column("family")),
        row.finite(table.column("p")),
        row.finite(table.column("types")),
        row.finite(table.column("conjectured")),
        row.finite(table.column("proved")));
  }

  private static <T> List<T> rows(
      List<Path> folders, String name, BiFunction<Table, Row, T> parser) {
    Optional<Path> file =
        folders.stream().map(folder -> folder.resolve(name)).filter(Files::exists).findFirst();
    if (file.isEmpty()) {
      return List.of();
    }
    try (Table table = Table.open(file.get(), ReadOptions.ownFormat())) {
      return table.rows().stream().map(row -> parser.apply(table, row)).toList();
    }
  }
}
