/** The signing keys, which are kept in a folder and never in the database. */
@NullMarked
package org.ratedocket.persistence.signing;

import org.jspecify.annotations.NullMarked;
