/** Sealed records in the language of their reader. */
@NullMarked
package org.ratedocket.application.translation;

import org.jspecify.annotations.NullMarked;
