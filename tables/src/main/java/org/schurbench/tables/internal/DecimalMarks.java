package org.schurbench.tables.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Settles whether {@code 1,234} has a fraction or thousands: by the user's flag, by the other
 * numbers of its column, or by those of the other columns.
 */
final class DecimalMarks {
  private final List<ColumnSurvey> columns;
  private final @Nullable Character stated;
  private final @Nullable Character shared;
  private final Optional<Character> likely;

  DecimalMarks(List<ColumnSurvey> columns, @Nullable Character stated, Optional<Character> likely) {
    this.columns = columns;
    this.stated = stated;
    this.likely = likely;
    boolean point = false;
    boolean comma = false;
    for (ColumnSurvey column : columns) {
      point |= column.isNumeric() && column.firstPointLine() > 0;
      comma |= column.isNumeric() && column.firstCommaLine() > 0;
    }
    shared = point == comma ? null : point ? '.' : ',';
  }

  /** Why a number of this spelling cannot be read in this column, if it cannot. */
  Optional<String> conflict(int index, Numeral numeral) {
    if (numeral == Numeral.UNMARKED) {
      return Optional.empty();
    }
    ColumnSurvey column = columns.get(index);
    Character mark = markOf(column);
    if (numeral == Numeral.LONE_POINT || numeral == Numeral.LONE_COMMA) {
      return mark != null || (numeral == Numeral.LONE_POINT && likely.isPresent())
          ? Optional.empty()
          : Optional.of(
              "could have a fraction or thousands. Name the decimal mark: --decimal comma or"
                  + " --decimal point");
    }
    if (mark == null || mark == (numeral == Numeral.POINT ? '.' : ',')) {
      return Optional.empty();
    }
    String name = mark == '.' ? "point" : "comma";
    long example = mark == '.' ? column.firstPointLine() : column.firstCommaLine();
    return Optional.of(
        "is not a number with a decimal "
            + name
            + (stated != null ? ", which --decimal names" : ", which line " + example + " uses"));
  }

  /** The decimal mark of a number that has no {@link #conflict}. */
  char decimal(int index, Numeral numeral) {
    return switch (numeral) {
      case COMMA -> ',';
      case LONE_POINT, LONE_COMMA -> Objects.requireNonNullElse(markOf(columns.get(index)), '.');
      default -> '.';
    };
  }

  private @Nullable Character markOf(ColumnSurvey column) {
    if (stated != null) {
      return stated;
    }
    long point = column.firstPointLine();
    long comma = column.firstCommaLine();
    if (point == 0 && comma == 0) {
      return shared;
    }
    return comma == 0 || (point > 0 && point < comma) ? '.' : ',';
  }
}
