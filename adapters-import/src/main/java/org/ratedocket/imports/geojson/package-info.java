/** Zones from GeoJSON files (RFC 7946). */
@NullMarked
package org.ratedocket.imports.geojson;

import org.jspecify.annotations.NullMarked;
