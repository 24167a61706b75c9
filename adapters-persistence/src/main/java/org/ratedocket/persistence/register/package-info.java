/** The index of the public register. */
@NullMarked
package org.ratedocket.persistence.register;

import org.jspecify.annotations.NullMarked;
