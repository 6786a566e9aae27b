package org.schurbench.bench.internal;

import java.util.List;

/** Which build was run, and how, for the manifest. */
public record Invocation(Tool tool, List<String> commandLine) {
  /** A build of this program. */
  public record Tool(String version, String commit) {}
}
