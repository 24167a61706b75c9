package org.ratedocket.domain.account;

import org.jspecify.annotations.Nullable;

/**
 * Why a note was issued. A note has one of the three, and an invoice none.
 *
 * @param reasons in an approver's own words
 * @param claim the reference of the claim that was upheld
 */
public record Grounds(String reasons, @Nullable String claim, @Nullable Reckoning interest) {
  public static final Grounds NONE = stated("");

  public static Grounds stated(String reasons) {
    return new Grounds(reasons, null, null);
  }

  public static Grounds ofClaim(String reference) {
    return new Grounds("", reference, null);
  }

  public static Grounds ofInterest(Reckoning reckoning) {
    return new Grounds("", null, reckoning);
  }
}
