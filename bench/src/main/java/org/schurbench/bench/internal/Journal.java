package org.schurbench.bench.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schurbench.bench.fork.internal.Status;
import org.schurbench.bench.plan.internal.Point;
import org.schurbench.core.BadInputException;
import org.schurbench.tables.internal.AtomicFile;
import org.schurbench.tables.internal.Column;
import org.schurbench.tables.internal.ReadOptions;
import org.schurbench.tables.internal.Table;

/**
 * The finished points of a run folder.
 *
 * <p>Each file is replaced whole after each point, results.csv last. A point is finished once it
 * has a row there; whatever else an interrupted write left of it is dropped on reading.
 */
final class Journal {
  private static final List<String> KEY =
      List.of("algorithm", "family", "p", "n", "threads", "instance");
  private static final String JMH = "jmh.json";

  private final Path folder;
  private final List<String> jvmArguments;
  private final Sheet samples = new Sheet("samples.csv", "fork", "iteration", "seconds");
  private final Sheet notes = new Sheet("notes.csv", "note");
  private final Sheet results =
      new Sheet(
          "results.csv",
          "status",
          "seconds",
          "seconds_low",
          "seconds_high",
          "bytes",
          "operations",
          "types");
  private final List<JsonNode> jmhEntries = new ArrayList<>();
  private final Map<List<String>, Status> statuses = new HashMap<>();

  Journal(Path folder, List<String> jvmArguments) {
    this.folder = folder;
    this.jvmArguments = jvmArguments;
  }

  /** One of this journal's files that the folder holds already. */
  Optional<Path> anyFile() {
    return Stream.of(results.name, samples.name, notes.name, JMH)
        .map(folder::resolve)
        .filter(Files::exists)
        .findFirst();
  }

  void load() {
    results.load();
    for (List<String> row : results.rows) {
      String label = row.get(KEY.size());
      Optional<Status> status = Status.labelled(label);
      if (status.isEmpty()) {
        throw new BadInputException(
            folder.resolve(results.name) + ": no status is '" + label + "'");
      }
      statuses.put(row.subList(0, KEY.size()), status.get());
    }
    for (Sheet sheet : List.of(samples, notes)) {
      sheet.load();
      sheet.rows.removeIf(row -> !statuses.containsKey(row.subList(0, KEY.size())));
    }
    if (Files.exists(folder.resolve(JMH))) {
      for (JsonNode entry : Json.read(folder.resolve(JMH))) {
        JsonNode parameters = entry.path("params");
        if (statuses.containsKey(KEY.stream().map(k -> parameters.path(k).asText()).toList())) {
          jmhEntries.add(entry);
        }
      }
    }
  }

  Optional<Status> statusOf(Point point) {
    return Optional.ofNullable(statuses.get(key(point)));
  }

  void recordFailure(Point point, Status status, String note) {
    results.add(point, status.label(), null, null, null, null, null, null);
    commit(point, status, note);
  }

  void recordSuccess(Point point, Measurement measured, String note) {
    List<double[]> forks = measured.seconds();
    for (int fork = 0; fork < forks.size(); fork++) {
      for (int iteration = 0; iteration < forks.get(fork).length; iteration++) {
        samples.add(point, fork, iteration, forks.get(fork)[iteration]);
      }
    }
    jmhEntries.add(named(measured.toJmhJson(), point));
    Timing timing = Timing.of(forks);
    results.add(
        point,
        Status.OK.label(),
        timing.seconds(),
        timing.low(),
        timing.high(),
        measured.bytes(),
        measured.operations(),
        measured.types());
    commit(point, Status.OK, note);
  }

  /** Viewers need the point's name and the user's arguments, not what the fork was handed. */
  private ObjectNode named(ObjectNode entry, Point point) {
    jvmArguments.forEach(entry.putArray("jvmArgs")::add);
    ObjectNode parameters = entry.putObject("params");
    for (int i = 0; i < KEY.size(); i++) {
      parameters.put(KEY.get(i), key(point).get(i));
    }
    return entry;
  }

  private void commit(Point point, Status status, String note) {
    notes.add(point, note);
    save();
    statuses.put(key(point), status);
  }

  void save() {
    samples.save();
    notes.save();
    Json.write(folder.resolve(JMH), jmhEntries);
    results.save();
  }

  /** Stripped, as the table reader gives them back. */
  private static List<String> key(Point point) {
    return Stream.<Object>of(
            point.algorithm(),
            point.problem().family(),
            point.problem().bounds().parts(),
            point.problem().bounds().total(),
            point.threads(),
            point.problem().name())
        .map(cell -> cell.toString().strip())
        .toList();
  }

  /** A CSV file whose rows begin with a point's key. */
  private final class Sheet {
    private final String name;
    private final List<String> header = new ArrayList<>(KEY);
    private final List<List<String>> rows = new ArrayList<>();

    Sheet(String name, String... columns) {
      this.name = name;
      header.addAll(List.of(columns));
    }

    void add(Point point, @Nullable Object... cells) {
      List<String> row = new ArrayList<>(key(point));
      Arrays.stream(cells).forEach(cell -> row.add(cell == null ? "" : cell.toString()));
      rows.add(row);
    }

    void load() {
      if (Files.exists(folder.resolve(name))) {
        try (Table table = Table.open(folder.resolve(name), ReadOptions.ownFormat())) {
          List<Column> columns = header.stream().map(table::column).toList();
          table.forEachRow(row -> rows.add(columns.stream().map(row::text).toList()));
        }
      }
    }

    void save() {
      AtomicFile.writeCsv(
          folder.resolve(name),
          csv -> {
            csv.row(header);
            rows.forEach(csv::row);
          });
    }
  }
}
