package org.ratedocket.application.filing;

/** From where someone looks at a filing. */
public enum Side {
  /** It is their company's, whatever other roles they hold. */
  COMPANY,
  AUTHORITY,
  /** It is a determination under a regime in which their company is enrolled. */
  CONCERNED,
  NONE
}
