/** Notices as pages, JSON and mail. */
@NullMarked
package org.ratedocket.web.notice;

import org.jspecify.annotations.NullMarked;
