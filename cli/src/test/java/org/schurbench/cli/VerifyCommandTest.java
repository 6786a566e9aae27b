package org.schurbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  @Test
  void convictsThePrintedAlgorithmWithACommandThatShowsTheFault() {
    Cli verify = Cli.run("verify", "--algorithm", "algorithm2-printed");
    assertEquals(1, verify.exit());
    Matcher extra = Pattern.compile("lists ([\\d,]+), an extra type").matcher(verify.out());
    assertTrue(extra.find(), verify.out());

    String command = verify.lines().get(2).strip().replace("./schurbench ", "") + " --format csv";
    assertTrue(Cli.run(command.split(" ")).lines().contains(extra.group(1)));
    Cli oracle = Cli.run(command.replace("algorithm2-printed", "exhaustive").split(" "));
    assertEquals(0, oracle.exit());
    assertFalse(oracle.lines().contains(extra.group(1)));
  }

  @Test
  void clearsTheOthers() {
    List<String> names = List.of("peel", "algorithm1", "algorithm1-thinned", "algorithm2");
    Cli verify =
        Cli.run("verify", "--algorithm", String.join(", ", names), "--cases", "300", "--seed", "7");
    assertEquals(0, verify.exit());
    assertEquals(
        names.stream()
            .map(name -> name + " agrees with exhaustive search on 300 problems (seed 7).")
            .toList(),
        verify.lines());
  }

  @ParameterizedTest
  @CsvSource({
    "--algorithm peal, did you mean 'peel'",
    "--algorithm peel --cases 0, --cases",
    "--algorithm peel --timeout soon, --timeout"
  })
  void refusesBadOptions(String options, String message) {
    Cli verify = Cli.run(("verify " + options).split(" "));
    assertEquals(2, verify.exit());
    assertTrue(verify.err().contains(message), verify.err());
  }
}
