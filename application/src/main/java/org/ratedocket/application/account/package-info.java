/** The register of operators, and their invoices, payments and accounts. */
@NullMarked
package org.ratedocket.application.account;

import org.jspecify.annotations.NullMarked;
