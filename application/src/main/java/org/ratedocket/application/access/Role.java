package org.ratedocket.application.access;

import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** What a person may do. The first two belong to a company, the next four to the authority. */
public enum Role {
  FILER,
  SIGNATORY,
  ANALYST,
  APPROVER,
  ADMIN,
  AUDITOR,
  /** Only in the history: the installation itself, or an account that was given no role. */
  NONE;

  public Text label() {
    return Texts.beside(Role.class).text("role." + Codes.of(this));
  }
}
