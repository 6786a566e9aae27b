package org.schurbench.tables.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schurbench.core.BadInputException;

/** The first pass over a table's body: it checks every line, and learns what the columns hold. */
final class Survey {
  private final Grid grid;
  private final @Nullable Line header;
  private final List<ColumnSurvey> columns = new ArrayList<>();
  private final long start;
  private int rows;

  private Survey(Grid grid, Heading heading) {
    this.grid = grid;
    this.header = heading.header();
    this.start = heading.lastLine();
    widen(header == null ? 0 : header.width());
  }

  static Survey of(Grid grid, Heading heading, ReadOptions options) {
    Survey survey = new Survey(grid, heading);
    grid.walk(
        line -> {
          if (survey.isData(line)) {
            survey.add(line);
          }
          return true;
        });
    return survey;
  }

  boolean isData(Line line) {
    return line.number() > start && !line.blank();
  }

  private void add(Line line) {
    if (++rows > Table.MAX_ROWS) {
      throw new BadInputException(
          grid.place(line.number()) + ": there are more rows than the limit of 10 million");
    }
    int width = line.width();
    if (header != null && width > columns.size()) {
      throw new BadInputException(
          grid.place(line.number())
              + ": there are "
              + width
              + " cells, but the header has "
              + columns.size());
    }
    widen(width);
    for (int index = 0; index < width; index++) {
      columns.get(index).add(line.numeral(index), line.number());
    }
  }

  private void widen(int width) {
    while (columns.size() < width) {
      columns.add(new ColumnSurvey());
    }
  }

  List<ColumnSurvey> columns() {
    return columns;
  }

  int rows() {
    return rows;
  }
}
