package org.schurbench.optimizer;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing list of exact decimals that spends an object only on one of more than 18 digits. */
final class PackedDecimals {
  private static final int LONG_DIGITS = 18;

  private long[] unscaled = new long[16];
  private short[] scales = new short[16];
  private @Nullable BigDecimal[] wide = new BigDecimal[0];
  private int size;

  int size() {
    return size;
  }

  /** Adds a number whose scale fits in a {@code short}. */
  void add(BigDecimal number) {
    if (size == unscaled.length) {
      unscaled = Arrays.copyOf(unscaled, size + size / 2);
      scales = Arrays.copyOf(scales, unscaled.length);
    }
    if (number.precision() <= LONG_DIGITS) {
      unscaled[size] = number.scaleByPowerOfTen(number.scale()).longValueExact();
      scales[size] = (short) number.scale();
    } else {
      if (size >= wide.length) {
        wide = Arrays.copyOf(wide, unscaled.length);
      }
      wide[size] = number;
    }
    size++;
  }

  BigDecimal get(int index) {
    BigDecimal number = index < wide.length ? wide[index] : null;
    return number != null ? number : BigDecimal.valueOf(unscaled[index], scales[index]);
  }
}
