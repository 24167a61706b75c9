/** The pictures that a regime asks for, in terms of its own results. Nothing is drawn here. */
@NullMarked
package org.ratedocket.domain.chart;

import org.jspecify.annotations.NullMarked;
