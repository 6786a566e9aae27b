package org.schurbench.tables.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.schurbench.core.BadInputException;

/**
 * The top of a table: any title, then perhaps a header.
 *
 * @param header the line that names the columns, if there is one
 * @param lastLine the last line before the data
 */
record Heading(@Nullable Line header, long lastLine) {
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_CELLS = 200_000;

  static Heading find(Grid grid, String name, ReadOptions options) {
    Integer stated = options.headerLine();
    if (stated != null) {
      return stated == 0 ? new Heading(null, 0) : at(grid, stated);
    }
    List<Line> lines = sample(grid);
    if (lines.isEmpty()) {
      throw new BadInputException(name + " is empty");
    }
    int top = bestNamed(lines, options.expectedHeaders());
    boolean isHeader = top >= 0;
    if (!isHeader) {
      top = firstBelowTitle(lines);
      isHeader = isHeader(grid, lines.get(top), lines.subList(top + 1, lines.size()));
    }
    if (top > 0) {
      options
          .warnings()
          .accept(
              grid.place(lines.get(0).number())
                  + ": skipped "
                  + (top == 1 ? "this line" : top + " lines")
                  + " as a title; if that is wrong, give --header-line");
    }
    Line first = lines.get(top);
    return isHeader ? new Heading(first, first.number()) : new Heading(null, first.number() - 1);
  }

  private static Heading at(Grid grid, long number) {
    List<Line> found = new ArrayList<>();
    grid.walk(
        line -> {
          if (line.number() == number && !line.blank()) {
            found.add(line);
          }
          return line.number() < number;
        });
    if (found.isEmpty()) {
      throw new BadInputException(grid.place(number) + ": there is no header here");
    }
    return new Heading(found.get(0), number);
  }

  private static List<Line> sample(Grid grid) {
    List<Line> lines = new ArrayList<>();
    int[] cells = {0};
    grid.walk(
        line -> {
          if (line.width() > 0) {
            lines.add(line);
            cells[0] += line.cells().size();
          }
          return lines.size() < SAMPLE_LINES && cells[0] < SAMPLE_CELLS;
        });
    return lines;
  }

  /** The first line that holds most of the expected names, or -1 if none holds any. */
  private static int bestNamed(List<Line> lines, List<String> expected) {
    Set<String> keys = expected.stream().map(Texts::key).collect(Collectors.toSet());
    int best = -1;
    long most = 0;
    for (int index = 0; index < lines.size() && !keys.isEmpty(); index++) {
      Line line = lines.get(index);
      long named =
          line.cells().stream()
              .filter(cell -> Numeral.of(Texts.trim(cell)) == Numeral.TEXT)
              .map(cell -> Texts.key(FormulaGuard.remove(cell)))
              .filter(keys::contains)
              .distinct()
              .count();
      if (named > most) {
        most = named;
        best = index;
      }
    }
    return best;
  }

  private static int firstBelowTitle(List<Line> lines) {
    int[] widths = lines.stream().filter(Line::hasNumber).mapToInt(Line::width).sorted().toArray();
    int width = widths.length == 0 ? 1 : widths[widths.length / 2];
    int top = 0;
    while (top + 1 < lines.size() && isTitle(lines.get(top), lines.get(top + 1), width)) {
      top++;
    }
    return top;
  }

  private static boolean isTitle(Line line, Line next, int width) {
    boolean gap = next.number() > line.number() + 1;
    boolean headerFollows = !next.hasNumber() && next.numeral(next.width() - 1) == Numeral.TEXT;
    if (line.cell(0).startsWith("#") && line.numeral(0) == Numeral.TEXT && headerFollows) {
      return true;
    }
    if (line.hasNumber()) {
      // A note such as "Year,2024", above a wider table or set off from its header.
      return line.numeral(0) == Numeral.TEXT
          && headerFollows
          && (gap || line.width() < next.width());
    }
    if (width > 1) {
      boolean lone = line.filledCells() == 1 && line.width() < width;
      return lone
          || (headerFollows
              && (gap || line.filledCells() < next.filledCells() - 1 || line.width() < width));
    }
    // In one column, a title and a header look like a header and a faulty value, but for the prose.
    return headerFollows && (gap || line.cell(0).contains(" "));
  }

  private static boolean isHeader(Grid grid, Line first, List<Line> rest) {
    boolean hasText = false;
    for (int index = 0; index < first.width(); index++) {
      if (first.numeral(index) == Numeral.TEXT) {
        int column = index;
        hasText = true;
        if (rest.stream().anyMatch(line -> line.numeral(column).isNumeric())) {
          return true;
        }
      }
    }
    if (hasText && first.hasNumber()) {
      throw new BadInputException(
          grid.place(first.number())
              + ": this could be the header or the first row. Give --header-line "
              + first.number()
              + " for a header, or --header-line 0 for none");
    }
    return hasText;
  }
}
