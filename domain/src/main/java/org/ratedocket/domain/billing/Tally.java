package org.ratedocket.domain.billing;

/** Where the rows of a run are. Those in none of the three counts still wait to be priced. */
public record Tally(int rows, int priced, int exempt, int held) {
  public static Tally waiting(int rows) {
    return new Tally(rows, 0, 0, 0);
  }

  public int done() {
    return priced + exempt + held;
  }

  public int waiting() {
    return rows - done();
  }

  public Tally plus(int morePriced, int moreExempt, int moreHeld) {
    return new Tally(rows, priced + morePriced, exempt + moreExempt, held + moreHeld);
  }
}
