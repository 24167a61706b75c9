/** What differs between two sets of entries. */
@NullMarked
package org.ratedocket.domain.comparison;

import org.jspecify.annotations.NullMarked;
