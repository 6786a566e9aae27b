/** Shared by Schurbench's own modules. Not a public interface: it can change in any release. */
@NullMarked
package org.schurbench.generators.internal;

import org.jspecify.annotations.NullMarked;
