/** The schurbench command. */
@NullMarked
package org.schurbench.cli;

import org.jspecify.annotations.NullMarked;
