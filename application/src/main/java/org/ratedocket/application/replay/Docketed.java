package org.ratedocket.application.replay;

import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Lists the filings that have sealed versions, without reading them. */
public interface Docketed {
  /** A filing and its reference. */
  record Listed(UUID filing, String reference) {}

  /** In the order of their references, from the first after this one. */
  List<Listed> after(String reference, int most);

  Optional<Listed> find(String reference);
}
