package org.schurbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a real sweep to its verdicts, with no made-up numbers in between. */
class RealVerdictsTest {
  @TempDir Path folder;

  @Test
  void algorithmOneExceedsTheClaimOfAlgorithmTwoAndMeetsItsOwn() throws Exception {
    String sweep = "bench --algorithm algorithm1 --family nested --p 6..12:2 " + RunFiles.FAST;
    Cli bench = Cli.runInto(folder, sweep);
    assertEquals(0, bench.exit(), bench.err());

    String run = folder.toString();
    Cli report =
        Cli.run("report", run, "--claim=p*2^p", "--claim=p^3*4^p", "--fail-exceeded", "--out", run);

    assertEquals(1, report.exit(), report.err());
    List<String> verdicts = new RunFiles(folder).rows("verdicts.csv", "metric", "claim", "verdict");
    assertTrue(
        verdicts.containsAll(List.of("operations p*2^p exceeded", "operations p^3*4^p holds")),
        verdicts::toString);
  }
}
