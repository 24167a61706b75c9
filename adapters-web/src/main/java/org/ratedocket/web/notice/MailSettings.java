package org.ratedocket.web.notice;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The settings {@code ratedocket.mail.*}. Without a host, no mail is sent. */
@ConfigMapping(prefix = "ratedocket.mail")
public interface MailSettings {
  /** How the connection is protected. The server's certificate is always checked. */
  enum Security {
    STARTTLS,
    TLS,
    NONE
  }

  Optional<String> host();

  @WithDefault("587")
  int port();

  @WithDefault("starttls")
  Security security();

  Optional<String> username();

  Optional<String> password();

  /** The sender, such as {@code Authority <filings@authority.example>}. */
  Optional<String> from();

  /** The app's address as readers of mail reach it. */
  Optional<String> links();
}
