package org.ratedocket.persistence.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.erdtman.jcs.JsonCanonicalizer;
import org.ratedocket.application.billing.Subtotal;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.billing.FlightRow;
import org.ratedocket.domain.filing.Paper;

/**
 * The JSON that is kept in the database. Its names are those of the records' components, so
 * renaming one changes a stored format; {@code StoredFormatTest} fails when that happens.
 */
public final class StoredJson {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .addMixIn(Paper.class, NamedByClass.class)
          .addMixIn(FlightRow.class, InOrder.class)
          .addMixIn(Charge.class, InOrder.class)
          .addMixIn(Subtotal.class, InOrder.class)
          .registerSubtypes(records(Paper.class).toList())
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .build();

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "paper")
  private interface NamedByClass {}

  /** For what is stored by the million: the components in their order, without their names. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  private interface InOrder {}

  private StoredJson() {}

  private static Stream<Class<?>> records(Class<?> type) {
    return type.isRecord()
        ? Stream.of(type)
        : Stream.of(type.getPermittedSubclasses()).flatMap(StoredJson::records);
  }

  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** RFC 8785, for what is hashed. Amounts are strings, as that form makes numbers doubles. */
  public static String canonical(Object value) {
    try {
      // Through UTF-8 and back, so that what is hashed is what the database can hold.
      return new String(new JsonCanonicalizer(write(value)).getEncodedUTF8(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static <T> T read(String json, Class<T> type) {
    try {
      return MAPPER.readValue(json, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
