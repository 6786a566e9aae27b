/** Draws the charts and lays out the page. */
@NullMarked
package org.schurbench.reports.internal.page;

import org.jspecify.annotations.NullMarked;
