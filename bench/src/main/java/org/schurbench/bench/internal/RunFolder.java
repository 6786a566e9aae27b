package org.schurbench.bench.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.schurbench.core.BadInputException;
import org.schurbench.core.Bounds;
import org.schurbench.tables.internal.AtomicFile;
import org.schurbench.tables.internal.BoundsFile;

/** Starts a run in a folder, or takes up the one that is there. The caller holds the lock. */
final class RunFolder {
  private final Path manifestFile;
  private final Journal journal;

  RunFolder(SweepRequest request, Manifest manifest) {
    Path folder = request.folder();
    manifestFile = folder.resolve(StoredRun.MANIFEST);
    journal = new Journal(folder, request.settings().jvm().arguments());
    if (!StoredRun.isIn(folder)) {
      requireNothingToOverwrite(folder);
      Json.write(manifestFile, manifest);
    } else if (request.resume()) {
      requireSame(folder, StoredRun.read(folder).manifest(), manifest);
      journal.load();
    } else {
      throw new BadInputException(
          folder + " holds a run already; add --resume to finish it, or choose another --out");
    }
    Map<String, Bounds> instances = new LinkedHashMap<>();
    request.plan().problems().forEach(problem -> instances.put(problem.name(), problem.bounds()));
    AtomicFile.writeCsv(
        folder.resolve(StoredRun.INSTANCES), csv -> BoundsFile.write(csv, instances));
    journal.save();
  }

  private void requireNothingToOverwrite(Path folder) {
    Optional<Path> file =
        Optional.of(folder.resolve(StoredRun.INSTANCES)).filter(Files::exists).or(journal::anyFile);
    if (file.isPresent()) {
      throw new BadInputException(file.get() + " would be overwritten; choose another --out");
    }
  }

  private static void requireSame(Path folder, Manifest stored, Manifest wanted) {
    List<String> changes = new ArrayList<>();
    Map<String, Object> now = wanted.fixedSettings();
    stored
        .fixedSettings()
        .forEach(
            (name, was) -> {
              if (!was.equals(now.get(name))) {
                changes.add(name + " was " + was + " and is now " + now.get(name));
              }
            });
    if (changes.isEmpty() && !stored.sweepId().equals(wanted.sweepId())) {
      changes.add("the problems differ (--p, --instances, --scale, --total or --bounds)");
    }
    if (!changes.isEmpty()) {
      throw new BadInputException(
          "cannot resume " + folder + " with changed settings: " + String.join("; ", changes));
    }
  }

  Journal journal() {
    return journal;
  }

  void recordSharedMachine() {
    Json.write(manifestFile, ((ObjectNode) Json.read(manifestFile)).put("sharedMachine", true));
  }
}
