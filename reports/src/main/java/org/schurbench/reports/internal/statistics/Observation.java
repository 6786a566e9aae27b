package org.schurbench.reports.internal.statistics;

/**
 * One size of a curve.
 *
 * @param logCost the mean logarithm of the size's independent samples
 */
public record Observation(double size, Estimate logCost) {}
