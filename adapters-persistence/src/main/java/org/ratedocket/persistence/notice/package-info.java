/** Notices, who has read them, and the outbox. */
@NullMarked
package org.ratedocket.persistence.notice;

import org.jspecify.annotations.NullMarked;
