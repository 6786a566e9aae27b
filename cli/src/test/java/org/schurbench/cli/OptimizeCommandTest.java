package org.schurbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizeCommandTest {
  /** With one or two values in each of two parts, 5 and 3 go together: 8² + 1² = 65. */
  private static final String WITH_A_GAP = "name,x\na,3\nb,NA\nc,1\nd,5\n";

  private static final String TWO_PARTS = "--lower 1,1 --upper 1,2 --objective sum-squares";

  @TempDir Path folder;

  /** Takes the values from standard input. Paths go in {@code more}, as they may have spaces. */
  private static Cli optimize(String values, String options, String... more) {
    return Cli.runWithInput(
        values,
        Stream.concat(Stream.of(("optimize - " + options).split(" ")), Stream.of(more))
            .toArray(String[]::new));
  }

  private static JsonNode json(Cli result) throws IOException {
    return new ObjectMapper()
        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .readTree(result.out());
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static void assertRefused(Cli result, String... expected) {
    assertEquals(2, result.exit(), result.err());
    assertEquals("", result.out());
    for (String words : expected) {
      assertTrue(result.err().contains(words), result.err());
    }
  }

  @Test
  void rowsKeepTheirNumbersWhenOneIsSkipped() throws IOException {
    Cli result = optimize(WITH_A_GAP, TWO_PARTS + " --skip-missing --format json");
    assertEquals(0, result.exit(), result.err());
    assertEquals(
        """
        {"objective":"sum-squares","value":65,"optimal":true,"bound":65,"parts":[\
        {"name":"1","size":1,"sum":1,"rows":[3]},{"name":"2","size":2,"sum":8,"rows":[1,4]}]}\
        """,
        json(result).toString());
    assertTrue(result.err().contains("missing value: 1"), result.err());
  }

  @Test
  void namesStayTextAndNegativeSumsStayNumbers() throws IOException {
    String bounds = file("bounds.csv", "part,lower,upper\n=1+1,1,1\nNA,1,inf\n");
    Cli result = optimize("-3\n-1.5\n-5\n", "--objective max --format csv --bounds", bounds);
    assertEquals(
        List.of(
            "part,size,sum,rows,objective,value,optimal,bound",
            "'=1+1,1,-1.5,2,max,-1.5,true,-1.5",
            "NA,2,-8,1 3,max,-1.5,true,-1.5"),
        result.lines());
  }

  @Test
  void outKeepsEveryRowAndColumn() throws IOException {
    Path out = folder.resolve("out.csv");
    Cli result =
        optimize(
            WITH_A_GAP.replace("name", "Part"),
            TWO_PARTS + " --skip-missing --out",
            out.toString());
    assertEquals("Part,x,part_2\na,3,2\nb,NA,\nc,1,1\nd,5,2\n", Files.readString(out));
    assertTrue(result.err().contains("named part_2"), result.err());
    assertEquals(
        "name,x,part\na,3,2\nb,NA,\nc,1,1\nd,5,2\n",
        optimize(WITH_A_GAP, TWO_PARTS + " --skip-missing --out -").out());
  }

  @Test
  void outNeverReplacesAnInput() throws IOException {
    String values = file("values.csv", "x\n1\n2\n");
    String bounds = file("bounds.csv", "lower,upper\n0,2\n");
    for (String name : List.of("values.csv", "bounds.csv")) {
      Path input = folder.resolve(".").resolve(name);
      String before = Files.readString(input);
      assertRefused(
          Cli.run("optimize", values, "--bounds", bounds, "--objective=max", "--out=" + input),
          "would replace the input");
      assertEquals(before, Files.readString(input));
    }
  }

  @Test
  void allowedShapesNameTheirParts() throws IOException {
    // 4,1,1 gives 18² + 2² + 1² = 329, and 0,3,3 gives 15² + 6² = 261.
    String shapes = file("shapes.csv", "a,b,c\n0,3,3\n1,4,1\n2,2,2\n");
    String options = "--objective sum-squares --format json --allowed-shapes";
    JsonNode result = json(optimize("1,2,3,4,5,6\n", options, shapes));
    assertEquals(329, result.get("value").asInt());
    assertEquals(
        "{\"name\":\"b\",\"size\":4,\"sum\":18,\"rows\":[3,4,5,6]}",
        result.at("/parts/1").toString());
    assertRefused(optimize("1\n2\n", options, shapes), "line 2", "add up to 6", "2 values");
  }

  @Test
  void theShapesThatEnumeratePrintsGiveTheOptimumOfTheirBounds() throws IOException {
    String shapes =
        file("s.csv", Cli.run("enumerate", "--example=4.3", "--shapes", "--format=csv").out());
    String values = "7\n2\n9\n".repeat(22);
    String options = "--objective gini --format json ";
    assertEquals(
        json(optimize(values, options + "--example 4.3")).get("value"),
        json(optimize(values, options + "--allowed-shapes", shapes)).get("value"));
  }

  @Test
  void aTimeLimitGivesAPartitionABoundAndExitCodeOne() throws IOException {
    String options = "--example 3.2 --objective sum-squares --format json";
    String values = "1\n".repeat(51);
    Cli stopped = optimize(values, options + " --time-limit 0.000001s");
    assertEquals(1, stopped.exit(), stopped.err());
    assertFalse(json(stopped).get("optimal").asBoolean());
    // The best of the paper's six types is 20,19,5,4,3.
    assertTrue(json(stopped).get("bound").asInt() >= 811);
    Cli finished = optimize(values, options + " --time-limit 1h");
    assertEquals(0, finished.exit());
    assertEquals(811, json(finished).get("value").asInt());
  }

  @Test
  void digitsThatADoubleLacksAreKept() throws IOException {
    String lines = "--lower 1,1 --upper 1,2 --format json --objective ";
    JsonNode safe = json(optimize("0.99999999999999999999\n".repeat(3), lines + "reliability"));
    assertEquals(new BigDecimal("2e-40"), safe.get("failureProbability").decimalValue());
    JsonNode large = json(optimize("18446744073709551617\n1\n0\n", lines + "max"));
    assertEquals("18446744073709551618", large.get("value").asText());
  }

  @Test
  void tableFlagsDescribeTheValuesAndHelpTheBoundsOnlyInNeed() throws IOException {
    String plain = file("plain.csv", "lower,upper\n0,9\n");
    String options = "--objective max --format json ";
    Cli titled = optimize("Loads\n2024\n1\n2\n", options + "--header-line 2 --bounds", plain);
    assertEquals(3, json(titled).get("value").asInt(), titled.err());
    String odd = file("odd.csv", "lower#upper\n0#9\n");
    Cli both = optimize("a#x\nb#1\nc#2\n", options + "--delimiter # --bounds", odd);
    assertEquals(3, json(both).get("value").asInt(), both.err());
  }

  @Test
  void anotherTotalDrawsAWarning() throws IOException {
    String bounds = file("bounds.csv", "lower,upper,total\n0,9,7\n");
    Cli result = optimize("1\n2\n", "--objective max --bounds", bounds);
    assertEquals(0, result.exit());
    assertTrue(result.err().contains("total 7 is not used: there are 2 values"), result.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x/1/NA/2        | max         | line 3 & row 2 & --skip-missing
          x/1/2/abc       | max         | line 4 & row 3 & 'abc' is not a number
          x/1/NaN/2       | max         | line 3 & row 2 & not a finite number
          x/1/2/-Inf      | max         | line 4 & row 3 & not a finite number
          x/1/1e999/2     | max         | line 3 & row 2 & past the limits
          x/0/4/-2        | max         | row 2 (standard input, line 3 & row 3 & needs one sign
          x/.5/1.2/.5     | reliability | row 2 & 1.2 & (0, 1]
          x/NA/.5/.5/0    | reliability --skip-missing | row 4 & line 5 & (0, 1]
          a,b,c/1,t,3     | max         | --column: a, c
          load,b/1,2      | max --column lod | did you mean 'load'?
          x/1/2/3/4       | max         | cannot hold 4 values & add up to 3
          x/1             | max         | cannot hold 1 value & add up to 2
          x/NA/NA         | max --skip-missing | every value
          x/1/2/3         | gini --method dynamic | separable
          x/1/2/3         | maxx        | did you mean 'max'?
          x/1/2/3         | max --allowed-shapes s.csv | in one way
          x/1/2/3         | max --out result.xlsx | writes CSV
          """)
  void refusalsNameTheCauseAndThePlace(String lines, String options, String expected) {
    assertRefused(
        optimize(lines.replace('/', '\n'), "--lower 1,1 --upper 1,2 --objective " + options),
        expected.split(" & "));
  }
}
