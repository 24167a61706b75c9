package org.ratedocket.application.reference;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Item;

/**
 * Where some inputs of a filing came from that nobody typed. It is sealed with the filing.
 *
 * @param title the inputs, in words
 * @param origin in words
 * @param restsOn the filing whose decision gave the values, if one did
 */
public record Supplied(List<String> inputs, String title, String origin, @Nullable UUID restsOn) {
  static Supplied of(Supply supply, Supply.Given given) {
    List<Item> filled =
        supply.inputs().stream().filter(input -> given.entries().has(input.name())).toList();
    Precedent decision = given.restsOn();
    return new Supplied(
        supply.names(),
        Wording.READER.say(
            (filled.isEmpty() ? supply.inputs().subList(0, 1) : filled)
                .stream().map(Item::label).toList()),
        Wording.READER.say(given.origin()),
        decision == null ? null : decision.filing().id());
  }
}
