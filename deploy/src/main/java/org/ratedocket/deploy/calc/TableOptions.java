package org.ratedocket.deploy.calc;

import static org.ratedocket.deploy.calc.CalcCommand.LABELS;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratedocket.application.importing.Question.Topic;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that fill input tables from files, and that answer the questions about them. */
final class TableOptions {
  private static final Pattern FOR_TABLE = Pattern.compile("(?:(\\w+)=)?(.+)");
  private static final Pattern FOR_FIELD = Pattern.compile("(?:(\\w+)\\.)?(\\w+)=(.+)");

  /** An answer; {@code table} is empty if it holds for every file. */
  record Setting(Topic topic, String table, String field, String value) {}

  @Option(
      names = "--table",
      paramLabel = "NAME=FILE[#COLUMN]",
      description =
          "Fill an input table from a CSV, TSV, XLSX, XLS or ODS file, or zones from GeoJSON, zipped or not. COLUMN picks the values of a series, or the codes of zones.")
  private List<String> tables = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "[NAME=]SHEET",
      description =
          "The sheet that holds the table. Without NAME, this and the options below hold for every --table.")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "[NAME.]FIELD=COLUMN",
      description = "The column that fills a field, by heading or letter; or (none).")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "[NAME.]FIELD=UNIT",
      description = "The unit that the file gives a field in, such as kg, cents or thousands.")
  private List<String> units = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "[NAME=]MARK",
      description = "The decimal mark: point or comma.")
  private List<String> decimals = new ArrayList<>();

  @Option(
      names = "--dates",
      paramLabel = "[NAME=]ORDER",
      description = "day-first, month-first or year-first.")
  private List<String> dates = new ArrayList<>();

  @Option(
      names = "--date-system",
      paramLabel = "[NAME=]YEAR",
      description = "For dates given as a count of days: 1900 or 1904.")
  private List<String> dateSystems = new ArrayList<>();

  @Option(
      names = "--time-zone",
      paramLabel = "[NAME=]ZONE",
      description = "The day of a time with an offset: written or utc.")
  private List<String> timeZones = new ArrayList<>();

  @Option(
      names = "--total-rows",
      paramLabel = "[NAME=]WHAT",
      description = "For a row called a total that could be a row of its own: skip or keep.")
  private List<String> totalRows = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "[NAME=]CHARSET",
      description = "Of a text file that is not Unicode, such as windows-1250.")
  private List<String> encodings = new ArrayList<>();

  private final Map<String, String> files = new LinkedHashMap<>();
  private final List<Setting> settings = new ArrayList<>();

  /** Reads the options, and refuses any that is malformed or would have no effect. */
  void check(CommandLine command) {
    for (String table : tables) {
      String[] parts = table.split("=", 2);
      if (parts.length < 2 || parts[0].isEmpty() || parts[1].isEmpty()) {
        throw misuse(command, LABELS.text("badTable", table));
      } else if (files.put(parts[0], parts[1]) != null) {
        throw misuse(command, LABELS.text("tableTwice", parts[0]));
      }
    }
    for (Topic topic : Topic.values()) {
      given(topic).forEach(text -> settings.add(setting(command, topic, text)));
    }
    // What is said of one table overrides what is said of all.
    settings.sort(Comparator.comparing(setting -> !setting.table().isEmpty()));
  }

  /** By the name of the table; a file may be followed by #COLUMN. */
  Map<String, String> files() {
    return files;
  }

  List<Setting> settings(String table) {
    return settings.stream()
        .filter(setting -> setting.table().isEmpty() || setting.table().equals(table))
        .toList();
  }

  /** Such as {@code --date-system}. */
  static String flag(Topic topic) {
    return "--" + topic.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private Setting setting(CommandLine command, Topic topic, String text) {
    boolean ofField = topic == Topic.COLUMN || topic == Topic.UNIT;
    Matcher parts = (ofField ? FOR_FIELD : FOR_TABLE).matcher(text);
    if (!parts.matches()) {
      throw misuse(
          command,
          LABELS.text(
              "badSetting",
              flag(topic),
              command.getCommandSpec().findOption(flag(topic)).paramLabel(),
              text));
    }
    String table = Objects.requireNonNullElse(parts.group(1), "");
    String value = parts.group(parts.groupCount());
    if (table.isEmpty() ? files.isEmpty() : !files.containsKey(table)) {
      throw misuse(command, LABELS.text("settingWithoutTable", flag(topic), text));
    } else if (!isAnswer(topic, value)) {
      Object expected =
          topic == Topic.ENCODING ? LABELS.text("aCharset") : LABELS.text("oneOf", topic.answers());
      throw misuse(command, LABELS.text("badSetting", flag(topic), expected, value));
    }
    return new Setting(topic, table, ofField ? parts.group(2) : "", value);
  }

  private static boolean isAnswer(Topic topic, String value) {
    return topic == Topic.ENCODING
        ? value.matches("\\p{Alnum}[-\\w.:+]*") && Charset.isSupported(value)
        : topic.answers().isEmpty() || topic.answers().contains(value);
  }

  private List<String> given(Topic topic) {
    return switch (topic) {
      case ENCODING -> encodings;
      case SHEET -> sheets;
      case COLUMN -> columns;
      case UNIT -> units;
      case DECIMAL -> decimals;
      case DATES -> dates;
      case DATE_SYSTEM -> dateSystems;
      case TIME_ZONE -> timeZones;
      case TOTAL_ROWS -> totalRows;
    };
  }

  private static ParameterException misuse(CommandLine command, Text cause) {
    return new ParameterException(command, Wording.ENGLISH.say(cause));
  }
}
