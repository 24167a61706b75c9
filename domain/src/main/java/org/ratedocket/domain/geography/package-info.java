/**
 * Zones on the globe and the routes that cross them: the domain's only floating point, none of
 * which leaves it.
 */
@NullMarked
package org.ratedocket.domain.geography;

import org.jspecify.annotations.NullMarked;
