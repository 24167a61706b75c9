package org.ratedocket.application.storage;

import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Texts;

/** A file as a user sent it, checked and under a name that is safe to show and to save. */
public final class Upload {
  public static final int MOST_MEGABYTES = 20;
  public static final int MOST_BYTES = MOST_MEGABYTES * 1024 * 1024;
  public static final Place FILE = Place.of("file");
  private static final int LONGEST_NAME = 150;
  private static final Texts LABELS = Texts.beside(Upload.class);

  private final String name;
  private final byte[] content;

  /** Refuses a file that has no name, is empty or is too large. */
  public Upload(String sentName, byte[] content) {
    int folder = Math.max(sentName.lastIndexOf('/'), sentName.lastIndexOf('\\'));
    String bare = sentName.substring(folder + 1).replaceAll("\\p{C}", "").strip();
    if (bare.isEmpty()) {
      throw new Refusal(FILE, LABELS.text(content.length == 0 ? "noFile" : "noName"));
    } else if (bare.length() > LONGEST_NAME) {
      throw new Refusal(FILE, LABELS.text("longName", LONGEST_NAME));
    } else if (content.length == 0) {
      throw new Refusal(FILE, LABELS.text("emptyFile", bare));
    } else if (content.length > MOST_BYTES) {
      throw new Refusal(FILE, LABELS.text("tooLarge", bare, MOST_MEGABYTES));
    }
    this.name = bare;
    this.content = content;
  }

  public Upload renamed(String other) {
    return new Upload(other, content);
  }

  public String name() {
    return name;
  }

  public byte[] content() {
    return content;
  }
}
