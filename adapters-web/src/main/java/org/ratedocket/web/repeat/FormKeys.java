package org.ratedocket.web.repeat;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Each showing of a form has a key of its own, by which a second click is told from a new form. */
@Named
@Singleton
public class FormKeys {
  static final String FIELD = "form-key";

  public String field() {
    return FIELD;
  }

  public String fresh() {
    return UUID.randomUUID().toString();
  }
}
