package org.schurbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnumerateCommandTest {
  private static final String NESTED_16 =
      Cli.run("generate", "--family", "nested", "--p", "16").out();

  private static Cli enumerate(String options) {
    return Cli.run(("enumerate " + options).split(" ", -1));
  }

  private static Cli onNested(String options) {
    return Cli.runWithInput(NESTED_16, ("enumerate --bounds - " + options).split(" ", -1));
  }

  @Test
  void readsListsWithSpacesAndInfinity() {
    Cli run =
        Cli.run(
            "enumerate",
            "--lower",
            "1, 2, 2",
            "--upper",
            "inf, 4, 4",
            "--total",
            "9",
            "--format",
            "csv");
    assertEquals("size1,size2,size3\n5,2,2\n4,4,1\n", run.out());
  }

  @Test
  void printsTheLargestAndSmallestSizesInFull() {
    assertEquals(
        "size1,size2,size3\n99999999999990,10,0\n",
        enumerate("--lower 0,10,0 --upper 0,10,1e14 --total 1e14 --format csv").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"exhaustive", "algorithm1", "algorithm1-thinned", "algorithm2", "peel"})
  void everyAlgorithmListsShapesAndShares(String algorithm) {
    String options = "--example 4.3 --shapes --format csv --algorithm " + algorithm;
    List<String> whole = enumerate(options).lines();
    assertEquals(1 + 5, Set.copyOf(whole).size());
    assertTrue(whole.contains("4,10,10,10,7,7,7,5,2,2,2"));
    List<String> union = new ArrayList<>();
    for (int shard = 0; shard < 3; shard++) {
      enumerate(options + " --shard " + shard + "/3").lines().stream().skip(1).forEach(union::add);
    }
    assertEquals(whole.stream().skip(1).sorted().toList(), union.stream().sorted().toList());
  }

  @Test
  void partNamesStayTextInTheHeader() {
    String bounds = "part,lower,upper\n=1+1,1,1\nNA,2,2\n\"a,b\",3,3\n";
    Cli run =
        Cli.runWithInput(
            bounds, "enumerate", "--bounds", "-", "--total", "6", "--shapes", "--format", "csv");
    assertEquals("'=1+1,NA,\"a,b\"\n1,2,3\n", run.out());
  }

  @Test
  void threadsPrintTheSameRowsAndValidJson() throws Exception {
    List<String> rows = onNested("--format csv").lines();
    assertEquals(1 + 6435, rows.size());
    assertEquals(
        rows.stream().sorted().toList(),
        onNested("--format csv --threads 3").lines().stream().sorted().toList());
    assertEquals(
        6435,
        new ObjectMapper()
            .readValue(onNested("--format json --threads 3").out(), long[][].class)
            .length);
  }

  @Test
  void aLimitIsExactWithAnyNumberOfThreads() throws Exception {
    assertEquals(1000, onNested("--limit 1000 --threads 3").lines().size());
    assertEquals("7\n", onNested("--limit 7 --quiet").out());
    assertEquals("6435\n", onNested("--limit 1e9 --quiet --threads 2").out());
    assertEquals(0, new ObjectMapper().readTree(onNested("--limit 0 --format json").out()).size());
  }

  @Test
  void aThousandPartsStream() {
    String bounds = Cli.run("generate", "--family", "nested", "--p", "1000").out();
    assertEquals(
        1000,
        Set.copyOf(
                Cli.runWithInput(bounds, "enumerate", "--bounds", "-", "--limit", "1000").lines())
            .size());
  }

  @Test
  void theDotTraceHasAnEdgeForEachStep() {
    List<String> lines = enumerate("--example 4.2 --trace dot").lines();
    assertEquals("digraph algorithm2 {", lines.get(0));
    assertEquals(4, lines.stream().filter(line -> line.startsWith("  n0 -> ")).count());
    assertEquals("}", lines.get(lines.size() - 1));
  }

  @Test
  void thePrintedAlgorithmWarns() {
    assertTrue(
        enumerate("--example 3.2 --algorithm algorithm2-printed")
            .err()
            .contains("known to be wrong"));
    assertEquals("", enumerate("--example 3.2").err());
  }
}
