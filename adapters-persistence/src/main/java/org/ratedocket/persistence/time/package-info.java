/** Holiday calendars and extensions of deadlines. */
@NullMarked
package org.ratedocket.persistence.time;

import org.jspecify.annotations.NullMarked;
