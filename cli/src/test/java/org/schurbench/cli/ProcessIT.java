package org.schurbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: heaps, pipes, locales and class loading. */
@EnabledOnOs(OS.LINUX)
class ProcessIT {
  private static final String NESTED = "java -jar \"$JAR\" generate --family nested --p ";

  private Path folder;

  @BeforeEach
  void makeFolder(@TempDir Path scratch) throws IOException {
    folder = Files.createDirectory(scratch.resolve("work"));
  }

  @Test
  void twentyMillionTypesFitASmallHeap() throws Exception {
    String enumerate = " | java -Xmx64m -jar \"$JAR\" enumerate --bounds - ";
    assertEquals("20058300\n", Shell.run(folder, NESTED + 28 + enumerate + "--quiet").out());
    assertEquals(
        "20058301\n",
        Shell.run(folder, NESTED + 28 + enumerate + "--format csv --threads 16 | wc -l").out());
  }

  @Test
  void aClosedPipeEndsAnEndlessListQuietly() throws Exception {
    for (int threads = 1; threads <= 2; threads++) {
      Cli run =
          Shell.run(
              folder,
              "set -o pipefail; "
                  + NESTED
                  + "80 | java -jar \"$JAR\" enumerate --bounds - --threads "
                  + threads
                  + " | head -n 2");
      assertEquals(List.of(0, 2, ""), List.of(run.exit(), run.lines().size(), run.err()));
    }
  }

  @Test
  void aFullDiskIsAnError() throws Exception {
    Cli run = Shell.run(folder, "java -jar \"$JAR\" count --example 3.2 > /dev/full");
    assertEquals(1, run.exit());
    assertTrue(run.err().startsWith("error: cannot write to standard output"), run.err());
  }

  @Test
  void outgrowingTheHeapGetsAdvice() throws Exception {
    for (String command : List.of("count", "enumerate --quiet --algorithm algorithm2")) {
      Cli run =
          Shell.run(folder, NESTED + "300 | java -Xmx32m -jar \"$JAR\" " + command + " --bounds -");
      assertEquals(1, run.exit());
      assertTrue(run.err().contains("-Xmx") && run.err().lines().count() <= 2, run.err());
    }
  }

  @Test
  void outputIsTheSameInEveryLocale() throws Exception {
    Files.writeString(folder.resolve("bounds.csv"), "PART,MIN,MAX\nIşık,1,2\nمرحبا,1,2\n");
    Files.writeString(folder.resolve("values.csv"), "PRICE\n1234.5\n0.25\n7\n");
    String commands =
        """
        java $L -jar "$JAR" optimize values.csv --bounds bounds.csv --objective gini --column price
        java $L -jar "$JAR" enumerate --bounds bounds.csv --total 3 --shapes --format CSV
        java $L -jar "$JAR" inspect --bounds bounds.csv --total 1000
        """;
    Cli plain = Shell.run(folder, "export LC_ALL=C.UTF-8\n" + commands);
    assertTrue(
        plain.out().contains("Işık,مرحبا\n") && plain.out().contains("1241.5"),
        plain.out() + plain.err());
    assertEquals(plain, Shell.run(folder, "export LC_ALL=C\n" + commands));
    for (String locale :
        List.of("de -Duser.country=DE", "tr -Duser.country=TR", "ar -Duser.country=EG")) {
      assertEquals(plain, Shell.run(folder, "L='-Duser.language=" + locale + "'\n" + commands));
    }
  }

  @Test
  void smallCommandsLoadNoHeavyLibrary() throws Exception {
    for (String command :
        List.of("enumerate --bounds -", "count --bounds -", "inspect --bounds -", "list")) {
      String loaded =
          Shell.run(folder, NESTED + "5 | java -verbose:class -jar \"$JAR\" " + command).out();
      assertTrue(loaded.contains("org.schurbench.core.Bounds "));
      for (String library :
          List.of("tech.tablesaw", "org.openjdk.jmh", "org.jfree", "com.fasterxml")) {
        assertFalse(loaded.contains(library), command + " loads " + library);
      }
    }
  }
}
