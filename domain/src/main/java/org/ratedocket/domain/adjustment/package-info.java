/** A version's inputs under the authority's amendments. */
@NullMarked
package org.ratedocket.domain.adjustment;

import org.jspecify.annotations.NullMarked;
