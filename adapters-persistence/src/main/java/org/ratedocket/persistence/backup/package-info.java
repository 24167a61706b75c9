/** Copies of the whole database. */
@NullMarked
package org.ratedocket.persistence.backup;

import org.jspecify.annotations.NullMarked;
