/** The paper's Algorithm 1: candidates with at most one part between its bounds, then a filter. */
@NullMarked
package org.schurbench.algorithm1;

import org.jspecify.annotations.NullMarked;
