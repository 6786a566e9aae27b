/** Instance families and the paper's examples. */
@NullMarked
package org.schurbench.generators;

import org.jspecify.annotations.NullMarked;
