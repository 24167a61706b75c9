/** Documents on paper: decisions and receipts as PDF. */
@NullMarked
package org.ratedocket.web.letter;

import org.jspecify.annotations.NullMarked;
