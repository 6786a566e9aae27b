package org.schurbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Submits the job-array script to a real Slurm. It needs root, and {@code mvn verify -Pslurm}. */
@EnabledIfSystemProperty(named = "schurbench.slurm", matches = "true")
class SlurmIT {
  private static final Path SCRIPT = Path.of("../docs/examples/shards.sbatch").toAbsolutePath();

  @TempDir static Path folder;
  private static OneNodeSlurm slurm;

  @BeforeAll
  static void start() throws Exception {
    slurm = new OneNodeSlurm(folder);
    slurm.start();
  }

  @AfterAll
  static void stop() throws Exception {
    slurm.stop();
  }

  private static void submit(String array, String out, String words, String... variables)
      throws Exception {
    List<String> command = new ArrayList<>(List.of(variables));
    command.add("SCHURBENCH_JAR=" + JarProcess.JAR);
    command.add("JAVA_HOME=" + System.getProperty("java.home"));
    command.addAll(List.of("sbatch", "--wait", "--array=" + array, SCRIPT.toString(), out));
    command.addAll(List.of(words.split(" ", -1)));
    Cli result = slurm.launch(command).finish();
    assertEquals(0, result.exit(), result.err() + slurm.jobOutput());
  }

  @Test
  void aSweepRunsAsAnArrayAndAMissingShardCanBeSubmittedAlone() throws Exception {
    String sweep = "bench --algorithm algorithm2,peel --family nested --p 5..7 " + RunFiles.FAST;
    submit("0,2", "my sweep", sweep, "SHARDS=3");
    submit("1", "my sweep", sweep, "SHARDS=3");

    List<String> types = List.of("6", "10", "20");
    for (int shard = 0; shard < 3; shard++) {
      assertEquals(
          List.of("algorithm2 ok " + types.get(shard), "peel ok " + types.get(shard)),
          new RunFiles(folder.resolve("my sweep/shard-" + shard + "-of-3"))
              .results("algorithm", "status", "types"));
    }
  }

  @Test
  void anEnumerationGoesToOneFileForEachShard() throws Exception {
    submit("0-1", "types", "enumerate --example 3.2 --format csv");

    List<String> rows = new ArrayList<>();
    for (String file : List.of("shard-0-of-2.out", "shard-1-of-2.out")) {
      Files.readAllLines(folder.resolve("types").resolve(file)).stream().skip(1).forEach(rows::add);
    }
    assertEquals(
        List.of(
            "18,17,13,2,1",
            "19,17,11,3,1",
            "19,18,9,4,1",
            "20,17,9,3,2",
            "20,18,7,4,2",
            "20,19,5,4,3"),
        rows.stream().sorted().toList());
  }
}
