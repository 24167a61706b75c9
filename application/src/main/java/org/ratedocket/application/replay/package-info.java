/** Recomputes sealed versions and decisions from their own inputs, and says what differs. */
@NullMarked
package org.ratedocket.application.replay;

import org.jspecify.annotations.NullMarked;
