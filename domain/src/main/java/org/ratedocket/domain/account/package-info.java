/** What operators owe and have paid: invoices, credit notes, payments and late interest. */
@NullMarked
package org.ratedocket.domain.account;

import org.jspecify.annotations.NullMarked;
