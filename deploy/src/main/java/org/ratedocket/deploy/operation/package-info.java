/** Running an installation for real: its start, its backups and what it tells of itself. */
@NullMarked
package org.ratedocket.deploy.operation;

import org.jspecify.annotations.NullMarked;
