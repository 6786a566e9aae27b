package org.schurbench.tables.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.schurbench.core.BadInputException;

/** One sheet of an .xlsx workbook. No other class loads the library that reads it. */
final class SheetGrid implements Grid {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
  private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_FIELDS = Pattern.compile("(?i)[dmyhs]");

  private final Source source;
  private final String sheet;

  private SheetGrid(Source source, String sheet) {
    this.source = source;
    this.sheet = sheet;
  }

  static Grid open(Source source, ReadOptions options) {
    List<String> names = new ArrayList<>();
    List<String> filled = new ArrayList<>();
    try (ReadableWorkbook workbook = workbook(source)) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        names.add(sheet.getName());
        if (sheet.getVisibility() == SheetVisibility.VISIBLE && isFilled(sheet)) {
          filled.add(sheet.getName());
        }
      }
    } catch (IOException | RuntimeException e) {
      throw damaged(source, e);
    }
    String wanted = options.sheet();
    if (wanted != null) {
      return new SheetGrid(source, named(source.name(), wanted, names));
    }
    if (filled.isEmpty()) {
      throw new BadInputException(source.name() + " is empty");
    }
    if (filled.size() > 1) {
      throw new BadInputException(
          source.name() + " has several sheets. Choose one with --sheet: " + Texts.list(filled));
    }
    return new SheetGrid(source, filled.get(0));
  }

  private static String named(String file, String wanted, List<String> names) {
    for (String name : names) {
      if (name.equalsIgnoreCase(wanted)) {
        return name;
      }
    }
    for (int index = 0; index < names.size(); index++) {
      if (wanted.equals(Integer.toString(index + 1))) {
        return names.get(index);
      }
    }
    throw new BadInputException(file + ": " + Texts.unknown("sheet", wanted, names));
  }

  private static boolean isFilled(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.anyMatch(row -> !line(row).blank());
    }
  }

  private static ReadableWorkbook workbook(Source source) throws IOException {
    Optional<Path> file = source.file();
    return file.isPresent()
        ? new ReadableWorkbook(file.get().toFile(), WITH_FORMATS)
        : new ReadableWorkbook(source.open(), WITH_FORMATS);
  }

  @Override
  public void walk(Predicate<Line> visitor) {
    try (ReadableWorkbook workbook = workbook(source);
        Stream<Row> rows = workbook.findSheet(sheet).orElseThrow().openStream()) {
      Iterator<Row> iterator = rows.iterator();
      long number = 1;
      for (Line line = next(iterator); line != null; line = next(iterator)) {
        // A sheet does not store its empty rows.
        if (line.number() > number
            && !visitor.test(new Line(number, List.of(), new BitSet(), true))) {
          return;
        }
        if (!visitor.test(line)) {
          return;
        }
        number = line.number() + 1;
      }
    } catch (IOException e) {
      throw damaged(source, e);
    }
  }

  private @Nullable Line next(Iterator<Row> rows) {
    try {
      return rows.hasNext() ? line(rows.next()) : null;
    } catch (RuntimeException e) {
      throw damaged(source, e);
    }
  }

  private static Line line(Row row) {
    List<String> cells = new ArrayList<>();
    BitSet typed = new BitSet();
    boolean blank = true;
    for (Cell cell : row) {
      String text = cell == null ? "" : text(cell);
      if (cell != null && isNumber(cell) && Numeral.of(text).isFinite()) {
        typed.set(cells.size());
      }
      cells.add(text);
      blank = blank && Texts.trim(text).isEmpty();
    }
    return new Line(row.getRowNum(), cells, typed, blank);
  }

  private static boolean isNumber(Cell cell) {
    return cell.getValue() instanceof BigDecimal;
  }

  private static String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      if (isDate(cell)) {
        LocalDateTime date = cell.asDate();
        boolean midnight = date.toLocalTime().equals(LocalTime.MIDNIGHT);
        return (midnight ? date.toLocalDate() : date).toString();
      }
      // Excel stores 17 digits, so that the 0.1 which the user typed may be 0.10000000000000001.
      BigDecimal shortest = number.scale() <= 0 ? number : BigDecimal.valueOf(number.doubleValue());
      return shortest.stripTrailingZeros().toPlainString();
    }
    if (cell.getFormula() != null && cell.getValue() == null && cell.getType() != CellType.ERROR) {
      return "=" + cell.getFormula();
    }
    return cell.getType() == CellType.ERROR
        ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
        : cell.getText();
  }

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null
        && cell.getType() == CellType.NUMBER
        && DATE_FIELDS.matcher(FORMAT_LITERALS.matcher(format).replaceAll("")).find()
        && !format.equalsIgnoreCase("standard");
  }

  private static BadInputException damaged(Source source, Exception cause) {
    return new BadInputException(
        source.name() + " is not a readable .xlsx workbook. Save it as .xlsx or CSV", cause);
  }

  @Override
  public String name() {
    return source.name() + ", sheet " + Texts.quote(sheet);
  }

  @Override
  public boolean isSheet() {
    return true;
  }

  @Override
  public char delimiter() {
    return Dialect.NONE;
  }
}
