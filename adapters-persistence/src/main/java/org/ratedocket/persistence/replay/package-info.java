/** The list of filings to replay. */
@NullMarked
package org.ratedocket.persistence.replay;

import org.jspecify.annotations.NullMarked;
