/** Runs one job in another JVM, where it can fail or be ended without harm to the sweep. */
@NullMarked
package org.schurbench.bench.fork.internal;

import org.jspecify.annotations.NullMarked;
