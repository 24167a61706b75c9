package org.ratedocket.web.http;

import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Seen;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.reference.ImportMode;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Texts;

/** Values in an address. A bad one is refused by its name. */
public final class Parameters {
  private static final Texts LABELS = Texts.beside(Parameters.class);
  private static final String CHOICE = "choice.";
  public static final String CHOICES = CHOICE + "KEY";

  private Parameters() {}

  public static int number(String name, @Nullable String text, int least, int most) {
    if (text == null
        || !text.matches("\\d{1,9}")
        || Integer.parseInt(text) < least
        || Integer.parseInt(text) > most) {
      throw new Refusal(
          null,
          most == Integer.MAX_VALUE
              ? LABELS.text("wholeNeeded", name)
              : LABELS.text("rangeNeeded", name, least, most));
    }
    return Integer.parseInt(text);
  }

  /** False if it is left out. */
  public static boolean flag(String name, @Nullable String text) {
    if (text != null && !text.equals("true") && !text.equals("false")) {
      throw new Refusal(null, LABELS.text("flagNeeded", name));
    }
    return "true".equals(text);
  }

  /** Refuses other names, which would be ignored in silence. {@link #CHOICES} admits any choice. */
  public static void only(UriInfo uri, String... names) {
    List<String> known = List.of(names);
    for (String name : uri.getQueryParameters().keySet()) {
      if (!known.contains(name.startsWith(CHOICE) ? CHOICES : name)) {
        throw new Refusal(null, LABELS.text("unknownParameter", name, known));
      }
    }
  }

  /** What a path names. If the name is refused, that is why nothing is found there. */
  public static <T> T found(Supplier<T> lookUp) {
    try {
      return lookUp.get();
    } catch (Refusal refusal) {
      throw new Declined(Declined.Ground.NOT_FOUND, refusal.faults().get(0).cause());
    }
  }

  public static Seen seen(UUID id, @Nullable String revision) {
    return new Seen(id, number("revision", revision, 0, Integer.MAX_VALUE));
  }

  /** This address, continued after an item. */
  public static String after(UriInfo uri, UUID last) {
    URI next = uri.getRequestUriBuilder().replaceQueryParam("after", last).build();
    return next.getRawPath() + "?" + next.getRawQuery();
  }

  /** The answers to an import's questions, each given as {@code choice.KEY}. */
  public static Choices choices(MultivaluedMap<String, String> values) {
    Choices choices = Choices.NONE;
    for (String name : values.keySet()) {
      if (name.startsWith(CHOICE)) {
        choices = choices.with(name.substring(CHOICE.length()), values.getFirst(name));
      }
    }
    return choices;
  }

  /** Adding and correcting, unless another is named. */
  public static ImportMode importMode(@Nullable String code) {
    return code == null
        ? ImportMode.MERGE
        : Codes.find(ImportMode.class, code)
            .orElseThrow(
                () ->
                    new Refusal(
                        null,
                        LABELS.text(
                            "modeNeeded",
                            code,
                            Stream.of(ImportMode.values()).map(Codes::of).toList())));
  }
}
