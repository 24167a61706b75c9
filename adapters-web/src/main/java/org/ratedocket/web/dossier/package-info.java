/** Dossiers, with the files in them that are for people, and the replay. */
@NullMarked
package org.ratedocket.web.dossier;

import org.jspecify.annotations.NullMarked;
