/** Bolivia: easements over the railway, which the ATT authorises. */
@NullMarked
package org.ratedocket.domain.regime.bo.easement;

import org.jspecify.annotations.NullMarked;
