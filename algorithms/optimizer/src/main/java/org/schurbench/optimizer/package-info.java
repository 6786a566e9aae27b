/**
 * Splits numbers of one sign into parts of bounded sizes so as to maximise a Schur convex function
 * of the part sums. Start at {@link org.schurbench.optimizer.Optimizer}.
 */
@NullMarked
package org.schurbench.optimizer;

import org.jspecify.annotations.NullMarked;
