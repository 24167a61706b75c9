/** A calculation as a spreadsheet with live formulas, made from its explanation alone. */
@NullMarked
package org.ratedocket.web.workbook;

import org.jspecify.annotations.NullMarked;
