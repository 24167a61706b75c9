/** What the authority allows instead of what was claimed, and what each adjustment did. */
@NullMarked
package org.ratedocket.application.adjustment;

import org.jspecify.annotations.NullMarked;
