package org.schurbench.reports.internal.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Builds a typed table from rows, a column at a time. Text is never parsed, so NA stays NA. */
public final class Sheet<R> {
  private final List<R> rows;
  private final Table table = Table.create();

  public Sheet(List<R> rows) {
    this.rows = rows;
  }

  public Sheet<R> text(String heading, Function<R, Object> cell) {
    table.addColumns(
        StringColumn.create(heading, rows.stream().map(cell).map(Object::toString).toList()));
    return this;
  }

  /** NaN is a missing value. */
  public Sheet<R> number(String heading, ToDoubleFunction<R> cell) {
    table.addColumns(DoubleColumn.create(heading, rows.stream().mapToDouble(cell).toArray()));
    return this;
  }

  /** The table for a terminal. */
  public List<String> lines() {
    return table.printAll().lines().map(line -> line.replaceFirst("[ |]+$", "")).toList();
  }

  public Table table() {
    return table;
  }
}
