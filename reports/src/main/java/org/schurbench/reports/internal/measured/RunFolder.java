package org.schurbench.reports.internal.measured;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.schurbench.reports.internal.statistics.Estimate;
import org.schurbench.tables.internal.Column;
import org.schurbench.tables.internal.ReadOptions;
import org.schurbench.tables.internal.Row;
import org.schurbench.tables.internal.Table;

/** The manifest and the results of one run, or of one shard. */
record RunFolder(Path path, Manifest manifest, Map<PointId, Result> results) {
  /** Names a point in the folder's files. */
  record PointId(Subject subject, long p, long n, String instance) {}

  /**
   * A row of results.csv with its samples.
   *
   * @param problem the instance's name and a digest of its bounds, since two runs can give one name
   *     to different problems
   */
  record Result(
      String problem, String status, List<Estimate> forks, double operations, double bytes) {
    Point at(double size) {
      return new Point(size, problem, status, forks, operations, bytes);
    }
  }

  static RunFolder read(Path folder) {
    Manifest manifest = new Manifest(folder);
    Map<PointId, List<Estimate>> forks = forks(folder.resolve("samples.csv"));
    Map<String, Integer> digests = digests(folder.resolve("instances.csv"));
    Map<PointId, Result> results = new LinkedHashMap<>();
    try (Table table = open(folder.resolve("results.csv"))) {
      for (Row row : table.rows()) {
        PointId key = key(table, row);
        double seconds = row.doubleOrNaN(table.column("seconds"));
        List<Estimate> summary = seconds > 0 ? List.of(Forks.ofIterations(seconds)) : List.of();
        Result result =
            new Result(
                key.instance() + "#" + key.n() + "#" + digests.getOrDefault(key.instance(), 0),
                row.text(table.column("status")),
                forks.getOrDefault(key, summary),
                row.doubleOrNaN(table.column("operations")),
                row.doubleOrNaN(table.column("bytes")));
        if (results.put(key, result) != null) {
          throw row.error("this point has a row already");
        }
      }
    }
    return new RunFolder(folder, manifest, results);
  }

  private static Map<PointId, List<Estimate>> forks(Path samples) {
    Map<PointId, Map<Long, List<Double>>> iterations = new HashMap<>();
    if (Files.exists(samples)) {
      try (Table table = open(samples)) {
        Column seconds = table.column("seconds");
        Column fork = table.column("fork");
        table.forEachRow(
            row -> {
              if (row.finite(seconds) <= 0) {
                throw row.error(seconds, "a time must be positive");
              }
              iterations
                  .computeIfAbsent(key(table, row), key -> new TreeMap<>())
                  .computeIfAbsent(row.wholeNumber(fork), index -> new ArrayList<>())
                  .add(row.finite(seconds));
            });
      }
    }
    Map<PointId, List<Estimate>> forks = new HashMap<>();
    iterations.forEach(
        (key, byFork) ->
            forks.put(
                key,
                byFork.values().stream()
                    .map(times -> Forks.ofIterations(times.stream().mapToDouble(t -> t).toArray()))
                    .toList()));
    return forks;
  }

  private static Map<String, Integer> digests(Path instances) {
    Map<String, Integer> digests = new HashMap<>();
    if (Files.exists(instances)) {
      try (Table table = open(instances)) {
        Column name = table.column("instance");
        Column lower = table.column("lower");
        Column upper = table.column("upper");
        table.forEachRow(
            row ->
                digests.merge(
                    row.text(name),
                    Objects.hash(row.text(lower), row.text(upper)),
                    (before, part) -> 1_000_003 * before + part));
      }
    }
    return digests;
  }

  private static PointId key(Table table, Row row) {
    return new PointId(
        new Subject(
            row.text(table.column("algorithm")),
            row.text(table.column("family")),
            row.wholeNumber(table.column("threads"))),
        row.wholeNumber(table.column("p")),
        row.wholeNumber(table.column("n")),
        row.text(table.column("instance")));
  }

  private static Table open(Path file) {
    return Table.open(file, ReadOptions.ownFormat());
  }
}
