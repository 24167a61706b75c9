/** The public register of tariffs and rates. */
@NullMarked
package org.ratedocket.application.register;

import org.jspecify.annotations.NullMarked;
