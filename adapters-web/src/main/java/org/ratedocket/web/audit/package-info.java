/** Signing keys, receipts, checkpoints and the auditors' pages, each with its API. */
@NullMarked
package org.ratedocket.web.audit;

import org.jspecify.annotations.NullMarked;
