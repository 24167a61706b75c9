/** What waits on a company or on the authority, and how the authority's work has gone. */
@NullMarked
package org.ratedocket.application.dashboard;

import org.jspecify.annotations.NullMarked;
