/** What a calculation would give if something were otherwise. Nothing here is stored. */
@NullMarked
package org.ratedocket.application.whatif;

import org.jspecify.annotations.NullMarked;
