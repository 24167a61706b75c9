package org.ratedocket.application.account;

import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.account.Operator;

/** Where the register of operators is kept. */
public interface OperatorStore {
  Optional<Operator> find(String code);

  /** By code. */
  List<Operator> all();

  List<String> codesOf(String organisation);

  void save(Operator operator);
}
