package org.schurbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.api.Test;

class InspectCommandTest {
  private static JsonNode inspect(String bounds, String shape) throws Exception {
    return new ObjectMapper()
        .readTree(
            Cli.runWithInput(
                    bounds, "inspect", "--bounds", "-", "--shape", shape, "--format", "json")
                .out());
  }

  @Test
  void judgesEachKindOfShape() throws Exception {
    String intro = "lower,upper,total\n1,5,9\n2,4,9\n2,4,9\n";
    JsonNode best = inspect(intro, "1,4,4");
    assertTrue(
        best.get("nonmajorized").booleanValue()
            && best.get("witness").isNull()
            && best.get("majorizing").isNull());
    JsonNode beaten = inspect(intro, "3,3,3");
    assertTrue(beaten.get("feasible").booleanValue() && !beaten.get("nonmajorized").booleanValue());
    assertEquals(3, beaten.get("witness").size());
    JsonNode misplaced = inspect(intro, "4,4,1");
    assertFalse(
        misplaced.get("feasible").booleanValue() || misplaced.get("nonmajorized").booleanValue());
  }

  @Test
  void answersForTenThousandParts() throws Exception {
    String bounds = Cli.run("generate", "--family", "uniform", "--p", "10000").out();
    String shape =
        Cli.runWithInput(
                bounds, "enumerate", "--bounds", "-", "--shapes", "--limit", "1", "--format", "csv")
            .lines()
            .get(1);
    assertTrue(inspect(bounds, shape).get("nonmajorized").booleanValue());
  }
}
