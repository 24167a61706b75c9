package org.ratedocket.persistence.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.application.history.Chain.Flaw.EVENT_ALTERED;
import static org.ratedocket.application.history.Chain.Flaw.EVENT_MISSING;
import static org.ratedocket.application.history.Chain.Flaw.EVENT_REPLACED;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.history.Chain;
import org.ratedocket.application.history.ChainLink;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.Recorded;
import org.ratedocket.application.signing.CanonicalJson;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.persistence.signing.StoredCanonicalJson;

class ChainTest {
  private static final CanonicalJson JSON = new StoredCanonicalJson();

  private final Recorded first = after("", 1, "one");
  private final Recorded second = after(first.hash(), 2, "two");
  private final Recorded third = after(second.hash(), 3, "three");

  @Test
  void anEventStillVerifiesWithoutItsDetails() {
    Event withheld = second.open(JSON).orElseThrow().withoutDetails();
    Chain chain = Chain.of(List.of(first, Recorded.of(withheld), third), JSON);

    assertThat(chain.breaks()).isEmpty();
    assertThat(chain.events())
        .extracting(event -> event.act().details().get("said"))
        .containsExactly("one", null, "three");
    assertThat(withheld.toString()).doesNotContain("two").doesNotContain("salt");
  }

  @Test
  void eachFaultIsToldOnceAndAtItsPlace() {
    String link = second.link();
    for (Recorded altered :
        List.of(
            new Recorded("s", 2, second.hash(), link.replace("edit", "take"), second.content()),
            new Recorded("s", 2, second.hash(), link, second.content().replace("two", "six")),
            new Recorded("s", 2, Hashes.sha256("{"), "{", second.content()),
            new Recorded("t", 2, second.hash(), link, second.content()))) {
      assertThat(breaks(first, altered, third)).containsExactly(new Chain.Break(2, EVENT_ALTERED));
    }
    assertThat(breaks(first, after(first.hash(), 2, "six"), third))
        .containsExactly(new Chain.Break(2, EVENT_REPLACED));
    assertThat(breaks(first, third)).containsExactly(new Chain.Break(2, EVENT_MISSING));
    assertThat(breaks(third)).containsExactly(new Chain.Break(1, EVENT_MISSING));
    assertThat(breaks(first, first)).containsExactly(new Chain.Break(1, EVENT_ALTERED));
  }

  private static List<Chain.Break> breaks(Recorded... rows) {
    return Chain.of(List.of(rows), JSON).breaks();
  }

  private static Recorded after(String previous, int number, String said) {
    String content = JSON.write(new ChainLink.Content("00", Map.of("said", said)));
    Person by = new Person("filer", "Filer");
    String link =
        JSON.write(
            new ChainLink(
                1,
                "s",
                number,
                previous,
                "edit",
                by,
                Role.FILER,
                Instant.EPOCH,
                Hashes.sha256(content)));
    return new Recorded("s", number, Hashes.sha256(link), link, content);
  }
}
