/** Tells people of each step of a case and of coming deadlines, in the app and by mail. */
@NullMarked
package org.ratedocket.application.notice;

import org.jspecify.annotations.NullMarked;
