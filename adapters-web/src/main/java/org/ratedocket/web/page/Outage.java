package org.ratedocket.web.page;

import jakarta.enterprise.context.RequestScoped;

/** Whether this request has met an outage. Its page then does not wait for the database again. */
@RequestScoped
public class Outage {
  private boolean met;

  void meet() {
    met = true;
  }

  boolean isMet() {
    return met;
  }
}
