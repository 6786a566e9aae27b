package org.schurbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          enumarate | did you mean 'enumerate'?
          enumerate --example 3.2 --algorithm peal | did you mean 'peel'?
          enumerate --example 3.2 --quite | did you mean '--quiet'?
          generate --family unifrom --p 3 | did you mean 'uniform'?
          enumerate | give the problem in one way
          enumerate --example 3.2 --lower 1 | give the problem in one way
          enumerate --lower 1 --total 1 | --upper is missing
          enumerate --lower 1 --upper 2 | --total
          enumerate --lower 6,6 --upper 7,7 --total 9 | the lower bounds add up to 12, more than the total 9
          enumerate --lower 1,x --upper 7,7 --total 9 | --lower
          enumerate --bounds no-such.csv | no-such.csv
          enumerate --example 3.2 --threads 0 | from 1 to 1024
          enumerate --example 3.2 --threads 2 --algorithm algorithm2 | only with peel
          enumerate --example 3.2 --shard 2/2 | 0 to
          enumerate --example 3.2 --limit -1 | negative
          enumerate --example 3.2 --trace text --algorithm peel | not of peel
          enumerate --example 3.1 --algorithm algorithm1 --format csv | use --algorithm peel
          enumerate --example 3.2 --plugin no-such.jar | no such plug-in
          inspect --example 3.2 --shape 1,2 | has 2 sizes
          generate --family nested --p 10001 | limit of 10000
          generate --family uniform --p 100 --scale 5e13 | limit of 10^14
          """)
  void badInputGetsAShortMessageAndNoOutput(String command, String words) {
    Cli run = Cli.run(command.split(" ", -1));
    assertEquals(2, run.exit(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().startsWith("error: ") && run.err().contains(words), run.err());
    assertTrue(run.err().lines().count() <= 2, run.err());
  }

  @Test
  void aStackTraceNeedsDebug() {
    assertFalse(Cli.run("count").err().contains("\tat "));
    assertTrue(Cli.run("count", "--debug").err().contains("\tat "));
  }

  @Test
  void everyCommandHasHelpWithAnExampleAndIsCompleted() {
    String completion = Cli.run("completion").out();
    for (String command : RootCommand.COMMANDS) {
      Cli help = Cli.run(command, "--help");
      assertEquals(0, help.exit());
      assertTrue(help.out().contains("Example"), command);
      assertTrue(completion.contains("_picocli_schurbench_" + command), command);
    }
  }

  @Test
  void theVersionComesFromTheBuild() {
    assertTrue(
        Cli.run("--version").out().matches("schurbench \\d+\\.\\d+\\.\\d+ \\(commit \\S+\\)\n"));
  }
}
