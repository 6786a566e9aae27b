/** Reads the tables that users bring and writes the ones that they keep. */
@NullMarked
package org.schurbench.tables.internal;

import org.jspecify.annotations.NullMarked;
