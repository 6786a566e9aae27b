/** The paper's section 5: whether one shape majorizes all others, without listing types. */
@NullMarked
package org.schurbench.majorizing;

import org.jspecify.annotations.NullMarked;
