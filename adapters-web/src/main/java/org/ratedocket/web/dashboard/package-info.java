/**
 * The first pages of a company and of the authority's staff, the list of filings, and their
 * exports.
 */
@NullMarked
package org.ratedocket.web.dashboard;

import org.jspecify.annotations.NullMarked;
