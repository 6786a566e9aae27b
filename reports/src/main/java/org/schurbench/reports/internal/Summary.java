package org.schurbench.reports.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a command tells its user after a report or a comparison.
 *
 * @param lines the verdicts, one line for each algorithm and claim or for each comparison
 * @param growth one line for each series, on its fitted law and its reach in an hour
 * @param failed whether a claim was exceeded, or a slowdown went past its limit
 * @param page index.html, if a folder was written
 */
public record Summary(
    List<String> lines,
    List<String> growth,
    List<String> warnings,
    boolean failed,
    Optional<Path> page) {}
