/** Two calculations side by side: their inputs, their files and their results. */
@NullMarked
package org.ratedocket.application.comparison;

import org.jspecify.annotations.NullMarked;
