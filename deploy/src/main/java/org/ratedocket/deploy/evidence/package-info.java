/** The commands that verify a dossier and replay an installation. */
@NullMarked
package org.ratedocket.deploy.evidence;

import org.jspecify.annotations.NullMarked;
