package org.ratedocket.domain.form;

/** A number in the notation of entries, which a message quotes as its reader would type it. */
public record Spelt(String text) {
  @Override
  public String toString() {
    return text;
  }
}
