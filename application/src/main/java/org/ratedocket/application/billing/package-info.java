/** Billing runs: a month of flights from its upload to its issue. */
@NullMarked
package org.ratedocket.application.billing;

import org.jspecify.annotations.NullMarked;
