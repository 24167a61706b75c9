package org.ratedocket.web.calculator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.limit.Sizes;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.json.EntriesJson;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.page.Pages;

/** A visitor's inputs as one hidden value of a form: their JSON, deflated. */
public final class Packed {
  public static final String NAME = "inputs";

  private Packed() {}

  /** Refuses inputs that are too large to be sent back. */
  public static String of(Entries entries) {
    byte[] json =
        Sizes.require(
            Json.object()
                .set(NAME, EntriesJson.write(Sizes.require(entries)))
                .toString()
                .getBytes(UTF_8));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text(packed.toByteArray());
  }

  public static Entries read(@Nullable String packed, Form form) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes(packed)))) {
      byte[] json = Sizes.read(in);
      Entries entries =
          EntriesJson.read(Json.readObject(new ByteArrayInputStream(json), NAME).path(NAME));
      form.requireKnownNames(entries, Set.of());
      return Sizes.require(entries);
    } catch (IOException e) {
      throw damaged();
    }
  }

  static String text(byte[] content) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(content);
  }

  static byte[] bytes(@Nullable String text) {
    try {
      return Base64.getUrlDecoder().decode(requireNonNullElse(text, ""));
    } catch (IllegalArgumentException e) {
      throw damaged();
    }
  }

  private static Refusal damaged() {
    return new Refusal(null, Pages.text("carriedDamaged"));
  }
}
