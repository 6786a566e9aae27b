package org.schurbench.reports.internal.measured;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schurbench.core.BadInputException;
import org.schurbench.core.Complexity;

/** What a run folder says about itself. Every key but the format's version may be missing. */
final class Manifest {
  static final String FILE = "manifest.json";
  private static final int FORMAT_VERSION = 1;

  /** A curve that the run set out to measure. Without instances, it takes them all. */
  record Plan(
      Subject subject,
      String variable,
      String task,
      List<Complexity> claims,
      String operation,
      Set<String> instances) {
    static Plan unlisted(Subject subject) {
      return new Plan(subject, "p", "", List.of(), "", Set.of());
    }

    boolean includes(Subject other, String instance) {
      return subject.equals(other) && (instances.isEmpty() || instances.contains(instance));
    }
  }

  private final Path file;
  private final JsonNode root;

  Manifest(Path folder) {
    file = folder.resolve(FILE);
    root = JsonFile.read(file);
    JsonNode version = root.path("formatVersion");
    if (version.asDouble() < 1) {
      throw new BadInputException(file + ": no valid formatVersion, so this is not a run folder");
    }
    if (version.asDouble() > FORMAT_VERSION) {
      throw new BadInputException(
          "%s: formatVersion %s is newer than %s, which this release reads; use a newer Schurbench"
              .formatted(file, version.asText(), FORMAT_VERSION));
    }
  }

  List<Plan> plans() {
    List<Plan> plans = new ArrayList<>();
    for (JsonNode series : root.path("series")) {
      plans.add(
          new Plan(
              new Subject(
                  series.path("algorithm").asText(),
                  series.path("family").asText(),
                  series.path("threads").asLong(1)),
              series.path("variable").asText("p"),
              series.path("task").asText(),
              JsonFile.texts(series.path("claims")).stream().map(this::claim).toList(),
              series.path("operation").asText(""),
              Set.copyOf(JsonFile.texts(series.path("instances")))));
    }
    return plans;
  }

  private Complexity claim(String text) {
    try {
      return Complexity.parse(text);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  String sweepId() {
    return text("/sweepId");
  }

  int shardIndex() {
    return root.at("/shard/index").asInt(0);
  }

  int shardCount() {
    return root.at("/shard/count").asInt(1);
  }

  int plannedPoints() {
    return root.path("points").asInt(0);
  }

  boolean sharedMachine() {
    return root.path("sharedMachine").asBoolean();
  }

  void describe(Settings settings) {
    settings.add(Settings.PROCESSOR, list(text("/cpu/model"), with("/cpu/cores", "%s cores")));
    settings.add(Settings.SYSTEM, list(text("/os/name"), text("/os/version"), text("/os/arch")));
    settings.add(Settings.JVM, list(text("/jvm/name"), text("/jvm/version"), text("/jvm/vendor")));
    settings.add(Settings.JVM_ARGUMENTS, String.join(" ", JsonFile.texts(root.at("/jmh/jvmArgs"))));
    settings.add(Settings.HOST, text("/host"));
    settings.add("Profile", text("/profile"));
    settings.add(
        "JMH",
        list(
            with("/jmh/version", "version %s"),
            with("/jmh/forks", "forks: %s"),
            with("/jmh/warmup", "warm-up iterations: %s"),
            with("/jmh/iterations", "measured iterations: %s"),
            with("/jmh/iterationSeconds", "%s s an iteration"),
            with("/jmh/budgetSeconds", "a budget of %s s a point")));
    settings.add("Seed", text("/seed"));
    settings.add("Started", text("/startTime"));
    settings.add("Schurbench", list(text("/tool/version"), with("/tool/commit", "commit %s")));
    settings.add("Command", String.join(" ", JsonFile.texts(root.path("commandLine"))));
  }

  private String text(String pointer) {
    return root.at(pointer).asText("");
  }

  private String with(String pointer, String phrase) {
    return text(pointer).isEmpty() ? "" : phrase.replace("%s", text(pointer));
  }

  private static String list(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }
}
