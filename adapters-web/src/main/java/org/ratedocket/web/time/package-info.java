/** Holiday calendars, extensions and the list of deadlines. */
@NullMarked
package org.ratedocket.web.time;

import org.jspecify.annotations.NullMarked;
