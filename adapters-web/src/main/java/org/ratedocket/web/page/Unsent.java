package org.ratedocket.web.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/**
 * A form that could not be dealt with, ready to be sent again. Of a file, only its name is kept.
 */
public record Unsent(String to, boolean multipart, List<Typed> values, List<Typed> files) {
  private static final Pattern OWN_ADDRESS = Pattern.compile("/[\\w-][\\w/.?=&%:+~-]*");

  /** One value of the form. */
  public record Typed(String name, String value) {}

  static Unsent of(String to, String contentType, Map<String, Collection<FormValue>> form) {
    List<Typed> values = new ArrayList<>();
    List<Typed> files = new ArrayList<>();
    form.forEach(
        (name, parts) -> {
          for (FormValue part : parts) {
            if (!part.isFileItem()) {
              values.add(new Typed(name, part.getValue()));
            } else if (!part.getFileName().isEmpty()) {
              files.add(new Typed(name, part.getFileName()));
            }
          }
        });
    return new Unsent(to, contentType.startsWith("multipart/"), values, files);
  }

  static boolean isOwn(String address) {
    return OWN_ADDRESS.matcher(address).matches();
  }
}
