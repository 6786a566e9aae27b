/** The default enumerator: lists, counts and tests nonmajorized types by peeling. */
@NullMarked
package org.schurbench.peel;

import org.jspecify.annotations.NullMarked;
