/** The public register of tariffs and rates, and the acts that keep it. */
@NullMarked
package org.ratedocket.web.register;

import org.jspecify.annotations.NullMarked;
