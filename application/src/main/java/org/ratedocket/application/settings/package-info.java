/** What an administrator sets for the whole installation. */
@NullMarked
package org.ratedocket.application.settings;

import org.jspecify.annotations.NullMarked;
