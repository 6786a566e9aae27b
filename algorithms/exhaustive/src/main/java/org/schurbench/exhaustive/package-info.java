/** The oracle that the other enumerators are checked against. */
@NullMarked
package org.schurbench.exhaustive;

import org.jspecify.annotations.NullMarked;
