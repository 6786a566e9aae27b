/** Estimates, fits and drifts, all on the logarithm of a cost. */
@NullMarked
package org.schurbench.reports.internal.statistics;

import org.jspecify.annotations.NullMarked;
