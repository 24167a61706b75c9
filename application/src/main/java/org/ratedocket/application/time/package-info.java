/** Deadlines and working days. */
@NullMarked
package org.ratedocket.application.time;

import org.jspecify.annotations.NullMarked;
