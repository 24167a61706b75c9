package org.ratedocket.web.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** The address of a list, from which its other pages, its orders and its export are reached. */
public record ListAddress(String path, Map<String, List<String>> parameters) {
  /** With the filters that are set, on its first page. */
  public static ListAddress of(UriInfo uri) {
    Map<String, List<String>> parameters = new TreeMap<>(uri.getQueryParameters());
    parameters.remove("page");
    parameters.values().removeIf(values -> values.stream().allMatch(String::isEmpty));
    return new ListAddress(uri.getRequestUri().getRawPath(), parameters);
  }

  public ListAddress with(String name, String value) {
    Map<String, List<String>> changed = new TreeMap<>(parameters);
    changed.put(name, List.of(value));
    return new ListAddress(path, changed);
  }

  public String href() {
    return at(path);
  }

  public String page(int number) {
    return with("page", Integer.toString(number)).href();
  }

  public String csv() {
    return at(path + ".csv");
  }

  public boolean isFiltered() {
    return parameters.keySet().stream().anyMatch(name -> !name.equals("sort"));
  }

  private String at(String other) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    parameters.forEach(
        (name, values) ->
            values.forEach(
                value ->
                    query.add(
                        URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8))));
    return other + query;
  }
}
