package org.ratedocket.web.workbook;

/** The line that says whether the workbook still shows our calculation. */
final class Status {
  private Status() {}

  static String unchanged() {
    return Book.word("status.unchanged");
  }

  /** Each argument is a formula that counts something amiss. */
  static String formula(String missing, String changed, String inDoubt) {
    return when(
        missing,
        "missing",
        when(inDoubt, "inDoubt", when(changed, "changed", quoted(unchanged()))));
  }

  /** One of our own messages, as a formula spells it. */
  static String quoted(String words) {
    return '"' + words.replace("\"", "\"\"") + '"';
  }

  private static String when(String count, String key, String otherwise) {
    return "IF(" + count + ">0," + quoted(Book.word("status." + key)) + "," + otherwise + ")";
  }
}
