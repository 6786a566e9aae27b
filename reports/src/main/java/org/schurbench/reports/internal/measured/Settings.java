package org.schurbench.reports.internal.measured;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the machines and settings of several inputs, and tells where they differ. */
public final class Settings {
  static final String PROCESSOR = "Processor";
  static final String SYSTEM = "Operating system";
  static final String JVM = "JVM";
  static final String JVM_ARGUMENTS = "JVM arguments";
  static final String HOST = "Host";

  /** Hosts are left out: the nodes of a cluster are alike, and have many names. */
  private static final List<String> AFFECTING_TIMES =
      List.of(PROCESSOR, SYSTEM, JVM, JVM_ARGUMENTS);

  private final Map<String, Set<String>> values = new LinkedHashMap<>();

  void add(String heading, String value) {
    if (!value.isBlank()) {
      values.computeIfAbsent(heading, key -> new LinkedHashSet<>()).add(value.strip());
    }
  }

  Map<String, String> joined() {
    Map<String, String> joined = new LinkedHashMap<>();
    values.forEach((heading, all) -> joined.put(heading, String.join("; ", all)));
    return joined;
  }

  /** Warnings for inputs that are merged into one report. */
  List<String> mixtures() {
    return AFFECTING_TIMES.stream()
        .filter(heading -> values.getOrDefault(heading, Set.of()).size() > 1)
        .map(
            heading ->
                "The merged times come from unlike settings. %s: %s."
                    .formatted(heading, joined().get(heading)))
        .toList();
  }

  /** Warnings for two runs that are compared. */
  public static List<String> differences(Measurements old, Measurements current) {
    List<String> headings = new ArrayList<>(AFFECTING_TIMES);
    headings.add(HOST);
    List<String> warnings = new ArrayList<>();
    for (String heading : headings) {
      String before = old.settings().get(heading);
      String after = current.settings().get(heading);
      if (before != null && after != null && !before.equals(after)) {
        warnings.add(
            "The machines or JVMs differ, which alone can change the times. %s: %s before, %s now."
                .formatted(heading, before, after));
      }
    }
    if (!old.settings().containsKey(JVM) || !current.settings().containsKey(JVM)) {
      warnings.add("An input does not record its machine or JVM; make sure that they are alike.");
    }
    return warnings;
  }
}
