/** Reads run folders and JMH result files into series of points. */
@NullMarked
package org.schurbench.reports.internal.measured;

import org.jspecify.annotations.NullMarked;
