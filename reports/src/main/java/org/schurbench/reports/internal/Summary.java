package org.schurbench.reports.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a command tells its user after a report or a comparison.
 *
 * @param lines the verdicts, one line for each algorithm and claim or for each comparison
 * @param details each series' fitted law and reach in an hour, or a table of every speed-up
 * @param failed whether a claim was exceeded, or a slowdown went past its limit
 * @param page index.html, if a folder was written
 */
public record Summary(
    List<String> lines,
    List<String> details,
    List<String> warnings,
    boolean failed,
    Optional<Path> page) {}
