/** The optimiser against a general solver. A program to run, not a library. */
@NullMarked
package org.schurbench.peers;

import org.jspecify.annotations.NullMarked;
