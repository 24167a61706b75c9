/** What-if, on pages and for programs. */
@NullMarked
package org.ratedocket.web.whatif;

import org.jspecify.annotations.NullMarked;
