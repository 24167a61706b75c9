/** Receipts, checkpoints, the log of access, and what auditors do with the history. */
@NullMarked
package org.ratedocket.application.audit;

import org.jspecify.annotations.NullMarked;
