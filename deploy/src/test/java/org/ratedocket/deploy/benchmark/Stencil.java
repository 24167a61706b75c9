package org.ratedocket.deploy.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stored text of one filing, cut at all that differs in a copy of it. */
final class Stencil {
  /** What stands in a gap. Each is the group of the same number in {@link #GAP}. */
  enum Kind {
    ID,
    MOMENT,
    DAY,
    REFERENCE,
    HASH,
    ORGANISATION,
    ORGANISATION_NAME,
    PERIOD,
    PERSON
  }

  /** One gap, with what the original has there. */
  record Gap(Kind kind, String text) {}

  private static final String UUID_TEXT = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";
  private static final Pattern GAP =
      Pattern.compile(
          String.join(
              "|",
              "(" + UUID_TEXT + ")",
              "(\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z)",
              "(?<=\"due\":\"|\"day\":\")(\\d{4}-\\d\\d-\\d\\d)(?=\")",
              "(RD-\\d{4}-\\d{6})",
              "([0-9a-f]{64})",
              "(?<=\"organisation\":\")([^\"]+)",
              "(?<=\"organisationName\":\")([^\"]+)",
              "(?<=\"period\":\")([^\"]+)(?=\",\"(?:reference|state)\")",
              "\\{\"id\":\"(" + UUID_TEXT + ")\",\"name\":\"[^\"]*\"}"));

  private final List<String> between = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private final int length;

  Stencil(String text) {
    length = text.length();
    int end = 0;
    for (Matcher match = GAP.matcher(text); match.find(); end = match.end()) {
      between.add(text.substring(end, match.start()));
      for (Kind kind : Kind.values()) {
        String found = match.group(List.of(Kind.values()).indexOf(kind) + 1);
        if (found != null) {
          gaps.add(new Gap(kind, found));
        }
      }
    }
    between.add(text.substring(end));
  }

  int length() {
    return length;
  }

  String fill(Function<Gap, String> replacement) {
    StringBuilder text = new StringBuilder(length + 200).append(between.get(0));
    for (int at = 0; at < gaps.size(); at++) {
      text.append(replacement.apply(gaps.get(at))).append(between.get(at + 1));
    }
    return text.toString();
  }
}
