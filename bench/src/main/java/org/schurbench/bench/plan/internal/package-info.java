/** What a sweep measures, and with which settings. */
@NullMarked
package org.schurbench.bench.plan.internal;

import org.jspecify.annotations.NullMarked;
