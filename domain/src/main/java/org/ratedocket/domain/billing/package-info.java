/** Billing a month of flights: what a regime declares of it, the pricing of a list, and the run. */
@NullMarked
package org.ratedocket.domain.billing;

import org.jspecify.annotations.NullMarked;
