/** Claimed against allowed, the decision that seals it, and comparisons: pages and API. */
@NullMarked
package org.ratedocket.web.adjustment;

import org.jspecify.annotations.NullMarked;
