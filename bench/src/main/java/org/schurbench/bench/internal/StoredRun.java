package org.schurbench.bench.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.schurbench.bench.fork.internal.Jvm;
import org.schurbench.bench.plan.internal.Curve;
import org.schurbench.bench.plan.internal.Plan;
import org.schurbench.bench.plan.internal.Problem;
import org.schurbench.bench.plan.internal.Series;
import org.schurbench.bench.plan.internal.Settings;
import org.schurbench.bench.subject.internal.Variable;
import org.schurbench.core.BadInputException;
import org.schurbench.core.Bounds;
import org.schurbench.core.internal.Shard;
import org.schurbench.tables.internal.BoundsFile;
import org.schurbench.tables.internal.ReadOptions;

/** The problems and settings of an earlier run, to repeat it or go on with it. */
public final class StoredRun {
  static final String MANIFEST = "manifest.json";
  static final String INSTANCES = "instances.csv";

  private final Path folder;
  private final Manifest manifest;

  private StoredRun(Path folder, Manifest manifest) {
    this.folder = folder;
    this.manifest = manifest;
  }

  public static boolean isIn(Path folder) {
    return Files.exists(folder.resolve(MANIFEST));
  }

  public static StoredRun read(Path folder) {
    if (!isIn(folder)) {
      throw new BadInputException(folder + " is not a run folder: it has no " + MANIFEST);
    }
    Path file = folder.resolve(MANIFEST);
    JsonNode json = Json.read(file);
    JsonNode version = json.path("formatVersion");
    if (version.asDouble() > Manifest.FORMAT_VERSION) {
      throw new BadInputException(
          file
              + " has formatVersion "
              + version
              + ", but this release reads up to "
              + Manifest.FORMAT_VERSION
              + "; use a newer schurbench");
    }
    try {
      Manifest manifest = Json.MAPPER.treeToValue(json, Manifest.class);
      if (manifest == null || manifest.series().isEmpty()) {
        throw new BadInputException(file + " lists no series");
      }
      return new StoredRun(folder, manifest);
    } catch (JsonProcessingException e) {
      throw Json.damaged(file, e);
    }
  }

  Manifest manifest() {
    return manifest;
  }

  public Shard shard() {
    return manifest.shard();
  }

  /** The run's settings, on the JVM that runs this command. */
  public Settings settings() {
    Manifest.Jmh jmh = manifest.jmh();
    return new Settings(
        manifest.profile(),
        jmh.forks(),
        jmh.warmup(),
        jmh.iterations(),
        Duration.ofNanos(Math.round(jmh.iterationSeconds() * 1e9)),
        Duration.ofNanos(Math.round(jmh.budgetSeconds() * 1e9)),
        new Jvm(Jvm.current().executable(), jmh.jvmArgs()));
  }

  /** The whole sweep, even if this folder holds one shard of it. */
  public Plan plan() {
    Map<String, Bounds> bounds = new HashMap<>();
    BoundsFile.read(folder.resolve(INSTANCES), ReadOptions.ownFormat())
        .instances()
        .forEach(instance -> bounds.put(instance.name(), instance.bounds()));
    List<Series> series = new ArrayList<>();
    for (Manifest.SeriesEntry entry : manifest.series()) {
      List<Problem> problems = new ArrayList<>();
      for (String name : entry.instances()) {
        Bounds found = bounds.get(name);
        if (found == null) {
          throw new BadInputException(
              folder.resolve(INSTANCES) + " lacks the instance '" + name + "' of " + MANIFEST);
        }
        problems.add(new Problem(name, entry.family(), found, manifest.knownTypes().get(name)));
      }
      Variable variable = entry.variable().equals(Variable.N.label()) ? Variable.N : Variable.P;
      Curve curve = new Curve(entry.family(), variable, problems);
      series.add(new Series(entry.algorithm(), entry.threads(), curve));
    }
    return new Plan(series, manifest.seed());
  }
}
