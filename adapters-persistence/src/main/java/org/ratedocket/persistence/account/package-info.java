/** The register of operators, and sealed invoices and payments. */
@NullMarked
package org.ratedocket.persistence.account;

import org.jspecify.annotations.NullMarked;
