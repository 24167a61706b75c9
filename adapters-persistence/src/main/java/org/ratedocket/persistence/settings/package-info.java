/** The installation's settings. */
@NullMarked
package org.ratedocket.persistence.settings;

import org.jspecify.annotations.NullMarked;
