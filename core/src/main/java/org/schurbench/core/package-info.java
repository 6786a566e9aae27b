/** Problems, shapes, types and the interface that every enumerator implements. */
@NullMarked
package org.schurbench.core;

import org.jspecify.annotations.NullMarked;
