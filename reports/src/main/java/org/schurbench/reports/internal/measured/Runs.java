package org.schurbench.reports.internal.measured;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schurbench.core.BadInputException;
import org.schurbench.reports.internal.measured.Manifest.Plan;
import org.schurbench.reports.internal.measured.RunFolder.PointId;
import org.schurbench.reports.internal.measured.RunFolder.Result;

/** Merges run folders, such as the shards of a sweep, into series. */
final class Runs {
  private static final int MOST_NAMED = 20;

  private Runs() {}

  static Measurements merge(List<Path> paths) {
    List<RunFolder> folders = paths.stream().map(RunFolder::read).toList();
    refuseOverlap(folders);
    Settings settings = new Settings();
    folders.forEach(folder -> folder.manifest().describe(settings));
    List<Series> series = series(folders);
    List<String> warnings = new ArrayList<>();
    warnOfWrongAnswers(series, warnings);
    warnOfSweeps(folders, warnings);
    warnOfDisturbances(folders, warnings);
    warnings.addAll(settings.mixtures());
    return new Measurements(series, settings.joined(), warnings, paths);
  }

  private static void refuseOverlap(List<RunFolder> folders) {
    Map<PointId, Path> owners = new HashMap<>();
    for (RunFolder folder : folders) {
      for (PointId key : folder.results().keySet()) {
        Path other = owners.put(key, folder.path());
        if (other != null) {
          throw new BadInputException(
              ("%s and %s both measured %s at p = %s, so they are not parts of one sweep;"
                      + " to set two runs side by side, use compare")
                  .formatted(other, folder.path(), key.subject().name(), key.p()));
        }
      }
    }
  }

  /** In the manifests' order, with any rows that they do not list as curves against p. */
  private static List<Series> series(List<RunFolder> folders) {
    Map<List<Object>, Plan> plans = new LinkedHashMap<>();
    Map<List<Object>, Map<PointId, Result>> results = new HashMap<>();
    for (RunFolder folder : folders) {
      List<Plan> listed = folder.manifest().plans();
      listed.forEach(plan -> plans.putIfAbsent(curve(plan), plan));
      folder
          .results()
          .forEach(
              (key, result) -> {
                for (Plan plan : plansOf(key, listed)) {
                  plans.putIfAbsent(curve(plan), plan);
                  results.computeIfAbsent(curve(plan), c -> new HashMap<>()).put(key, result);
                }
              });
    }
    return plans.values().stream()
        .map(plan -> series(plan, results.getOrDefault(curve(plan), Map.of())))
        .toList();
  }

  private static Series series(Plan plan, Map<PointId, Result> results) {
    Subject subject = plan.subject();
    boolean againstTotal = plan.variable().equals("n");
    String method = subject.algorithm().replaceFirst(":.*", "");
    String threads = subject.threads() + " threads";
    return new Series(
        subject.name(),
        subject.label(),
        Set.copyOf(
            List.of(
                subject.name(),
                subject.label(),
                subject.algorithm(),
                method,
                "task " + plan.task(),
                threads)),
        new Series.Group(plan.task(), subject.family(), plan.variable()),
        plan.claims(),
        plan.operation(),
        results.entrySet().stream()
            .map(row -> row.getValue().at(size(row.getKey(), againstTotal)))
            .sorted(Point.ORDER)
            .toList());
  }

  private static double size(PointId key, boolean againstTotal) {
    return (double) (againstTotal ? key.n() : key.p());
  }

  private static List<Object> curve(Plan plan) {
    return List.of(plan.subject(), plan.variable());
  }

  private static List<Plan> plansOf(PointId key, List<Plan> listed) {
    List<Plan> plans =
        listed.stream().filter(plan -> plan.includes(key.subject(), key.instance())).toList();
    return plans.isEmpty() ? List.of(Plan.unlisted(key.subject())) : plans;
  }

  private static void warnOfWrongAnswers(List<Series> all, List<String> warnings) {
    for (Series series : all) {
      if (series.points().stream().anyMatch(point -> point.status().equals("wrong"))) {
        warnings.add(series.title() + " gave a wrong answer; such points have no time.");
      }
    }
  }

  private static void warnOfSweeps(List<RunFolder> folders, List<String> warnings) {
    Map<String, List<RunFolder>> sweeps = new LinkedHashMap<>();
    for (RunFolder folder : folders) {
      String sweep = folder.manifest().sweepId() + "/" + folder.manifest().shardCount();
      sweeps.computeIfAbsent(sweep, id -> new ArrayList<>()).add(folder);
    }
    if (sweeps.size() > 1) {
      warnings.add(
          "These folders belong to different sweeps, so their problems or settings differ: "
              + named(sweeps.values().stream().map(shards -> shards.get(0).path()))
              + ".");
    }
    for (List<RunFolder> shards : sweeps.values()) {
      int count = shards.get(0).manifest().shardCount();
      Set<Integer> present =
          shards.stream().map(shard -> shard.manifest().shardIndex()).collect(Collectors.toSet());
      String missing =
          named(
              IntStream.range(0, count)
                  .filter(i -> !present.contains(i))
                  .mapToObj(i -> i + "/" + count));
      if (!missing.isEmpty()) {
        warnings.add(
            "The sweep of %s is missing shard %s; the report covers only the rest."
                .formatted(shards.get(0).path(), missing));
      }
    }
  }

  private static void warnOfDisturbances(List<RunFolder> folders, List<String> warnings) {
    for (RunFolder folder : folders) {
      if (folder.results().size() < folder.manifest().plannedPoints()) {
        warnings.add(
            "%s is unfinished, with %s of %s points; --resume completes it."
                .formatted(
                    folder.path(), folder.results().size(), folder.manifest().plannedPoints()));
      }
    }
    String shared =
        named(folders.stream().filter(f -> f.manifest().sharedMachine()).map(RunFolder::path));
    if (!shared.isEmpty()) {
      warnings.add(
          shared
              + " shared a machine with another benchmark, which disturbs times;"
              + " operation counts are unaffected.");
    }
  }

  private static String named(Stream<?> things) {
    List<String> names = things.limit(MOST_NAMED + 1).map(Object::toString).toList();
    return names.size() > MOST_NAMED
        ? String.join(", ", names.subList(0, MOST_NAMED)) + " and more"
        : String.join(", ", names);
  }
}
