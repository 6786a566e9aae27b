/** Checks an enumerator against the oracle, and shrinks a problem that it gets wrong. */
@NullMarked
package org.schurbench.bench.verify.internal;

import org.jspecify.annotations.NullMarked;
