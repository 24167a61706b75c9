/** Pages and API of operators, invoices, payments and accounts. */
@NullMarked
package org.ratedocket.web.account;

import org.jspecify.annotations.NullMarked;
