/** Recomputes the paper's statements. Not a public interface: it can change in any release. */
@NullMarked
package org.schurbench.cli.paper.internal;

import org.jspecify.annotations.NullMarked;
