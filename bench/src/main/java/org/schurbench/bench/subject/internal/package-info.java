/** What can be measured, and what each answer is checked against. */
@NullMarked
package org.schurbench.bench.subject.internal;

import org.jspecify.annotations.NullMarked;
