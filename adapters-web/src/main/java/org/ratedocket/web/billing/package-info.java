/** Pages about flights and what they are charged. */
@NullMarked
package org.ratedocket.web.billing;

import org.jspecify.annotations.NullMarked;
