package org.ratedocket.application.storage;

import java.time.Instant;

/** What each account has added to the store: filings that it started, and files. */
public interface Additions {
  /** How many, and their size together. */
  record Total(long items, long bytes) {}

  Total since(String account, Instant moment);

  void add(String account, long bytes, Instant now);
}
