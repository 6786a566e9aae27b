package org.schurbench.tables.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The cells of a grid's lines after {@code start}, each as a line of its own. */
record ListGrid(Grid grid, long start) implements Grid {
  @Override
  public void walk(Predicate<Line> visitor) {
    grid.walk(
        line -> {
          int width = line.number() > start ? line.width() : 0;
          for (int index = 0; index < width; index++) {
            BitSet typed = line.typed().get(index, index + 1);
            if (!visitor.test(new Line(line.number(), List.of(line.cell(index)), typed, false))) {
              return false;
            }
          }
          return true;
        });
  }

  @Override
  public String place(long line) {
    return grid.place(line);
  }

  @Override
  public Optional<Character> likelyDecimal() {
    return grid.likelyDecimal();
  }
}
