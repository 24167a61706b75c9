/** The people of the realm, read from Keycloak. */
@NullMarked
package org.ratedocket.web.directory;

import org.jspecify.annotations.NullMarked;
