/** A POST that is sent again acts once. */
@NullMarked
package org.ratedocket.web.repeat;

import org.jspecify.annotations.NullMarked;
