/** Writes reports and comparisons. Public only for the command line. */
@NullMarked
package org.schurbench.reports.internal;

import org.jspecify.annotations.NullMarked;
