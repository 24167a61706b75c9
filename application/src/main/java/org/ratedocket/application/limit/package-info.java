/** What one request may cost, and how often a visitor may ask. */
@NullMarked
package org.ratedocket.application.limit;

import org.jspecify.annotations.NullMarked;
