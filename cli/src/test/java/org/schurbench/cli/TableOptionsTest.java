package org.schurbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableOptionsTest {
  private static Cli enumerate(String table, String options) {
    return Cli.runWithInput(
        table.replace('/', '\n'),
        ("enumerate --format csv --bounds - " + options).strip().split(" "));
  }

  /** With one part, the only type is the total. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lower;upper;total/0;inf;2,000|--decimal comma|2",
        "lower;upper;total/0;inf;2,000|--decimal point|2000",
        "lower:upper:total/0:9:7|--delimiter :|7",
        "lower,upper,total/lower,upper,total/0,9,7|--header-line 2|7"
      })
  void aFlagSettlesWhatIsRefusedWithoutIt(String table, String flag, String type) {
    assertEquals(2, enumerate(table, "").exit());
    Cli settled = enumerate(table, flag);
    assertEquals(0, settled.exit(), settled.err());
    assertEquals(type, settled.lines().get(1));
  }

  @Test
  void aSkippedRowDrawsAWarningAndCanBeKept() {
    String table = "part,lower,upper/a,1,1/b,2,2/Total,3,3";
    Cli skipped = enumerate(table, "--total 3");
    assertEquals("2,1", skipped.lines().get(1));
    assertTrue(skipped.err().contains("warning: standard input, line 4"), skipped.err());
    assertEquals("3,2,1", enumerate(table, "--total 6 --keep-footer").lines().get(1));
  }

  @ParameterizedTest
  @CsvSource({
    "--delimiter semicolom, did you mean 'semicolon'",
    "--decimal coma, did you mean 'comma'",
    "--encoding klingon, unknown --encoding",
    "--header-line -1, count from 1",
    "--header-line 9, line 9"
  })
  void refusesABadFlag(String flag, String message) {
    Cli refused = enumerate("lower,upper,total/0,9,7", flag);
    assertEquals(2, refused.exit());
    assertTrue(refused.err().contains(message), refused.err());
  }
}
