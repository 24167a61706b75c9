/**
 * Draws the charts that calculators declare, and holds the scales of every drawing. Places are
 * percentages of the plot, so that it stretches to any screen while its labels keep their size.
 */
@NullMarked
package org.ratedocket.web.chart;

import org.jspecify.annotations.NullMarked;
