/** The paper's Algorithm 2: a tree of U-, L- and E-steps. */
@NullMarked
package org.schurbench.algorithm2;

import org.jspecify.annotations.NullMarked;
