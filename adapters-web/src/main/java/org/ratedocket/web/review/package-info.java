/** The papers of a case: questions and answers, notes, reports, periods, and who reviews it. */
@NullMarked
package org.ratedocket.web.review;

import org.jspecify.annotations.NullMarked;
