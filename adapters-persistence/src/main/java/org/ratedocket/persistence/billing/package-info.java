/** Billing runs, their flights and their jobs. */
@NullMarked
package org.ratedocket.persistence.billing;

import org.jspecify.annotations.NullMarked;
