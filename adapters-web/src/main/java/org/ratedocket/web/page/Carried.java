package org.ratedocket.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;

/**
 * What a page must send back, because the server has kept none of it. The frame holds it in a
 * hidden form, and the tag {@code go} turns each link that needs it into a button of that form.
 */
@Named
@RequestScoped
public class Carried {
  private Map<String, String> values = Map.of();
  private List<String> addresses = List.of();
  private String home = "";
  private boolean whatIf;

  /**
   * Links to these addresses, and to any under them, will post the values. {@code page} is the one
   * that shows them.
   */
  public void carry(Map<String, String> carried, String page, String... to) {
    home = page;
    values = carried;
    addresses = List.of(to);
  }

  public Map<String, String> values() {
    return values;
  }

  public boolean isUsed() {
    return !home.isEmpty();
  }

  public boolean covers(String href) {
    return addresses.stream().anyMatch(href::startsWith);
  }

  /** The page that shows what is carried. */
  public String home() {
    return home;
  }

  /** The frame then says so, whatever page it holds. */
  public void markAsWhatIf() {
    whatIf = true;
  }

  public boolean isWhatIf() {
    return whatIf;
  }
}
