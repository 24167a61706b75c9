/** Ed25519 signatures over canonical JSON, and their verification in plain Java. */
@NullMarked
package org.ratedocket.application.signing;

import org.jspecify.annotations.NullMarked;
