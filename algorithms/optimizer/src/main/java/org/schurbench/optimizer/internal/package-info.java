/** The optimiser as the benchmarks see it. Not a public interface: it can change in any release. */
@NullMarked
package org.schurbench.optimizer.internal;

import org.jspecify.annotations.NullMarked;
