/** Runs a sweep point by point and keeps its run folder. */
@NullMarked
package org.schurbench.bench.internal;

import org.jspecify.annotations.NullMarked;
