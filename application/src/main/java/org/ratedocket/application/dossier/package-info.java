/** A filing as one signed ZIP, and the check of such a file with no server at hand. */
@NullMarked
package org.ratedocket.application.dossier;

import org.jspecify.annotations.NullMarked;
