package org.ratedocket.domain.form;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds rows by what some of their columns hold. It keeps three numbers for each row and no keys,
 * so that a table of a million rows can be indexed in a small heap.
 */
public final class RowIndex {
  private final List<Row> rows;
  private final List<Field<?>> columns;
  private final int[] hashes;
  // Row numbers, with 0 for none: the first of each bucket, and the one that follows each row.
  private final int[] firsts;
  private final int[] following;

  RowIndex(List<Row> rows, List<Field<?>> columns) {
    this.rows = rows;
    this.columns = columns;
    hashes = new int[rows.size()];
    firsts = new int[Math.max(1, rows.size())];
    following = new int[rows.size()];
    for (int i = rows.size() - 1; i >= 0; i--) {
      hashes[i] = hash(rows.get(i).spelt(columns));
      int bucket = Math.floorMod(hashes[i], firsts.length);
      following[i] = firsts[bucket];
      firsts[bucket] = i + 1;
    }
  }

  /** The rows whose one indexed column holds this text, in the order given. */
  public List<Row> rows(String text) {
    if (hashes.length == 0) {
      return List.of();
    }
    List<String> key = List.of(text);
    int hash = hash(key);
    List<Row> found = new ArrayList<>();
    for (int number = next(first(hash), hash, key);
        number > 0;
        number = next(following[number - 1], hash, key)) {
      found.add(rows.get(number - 1));
    }
    return found;
  }

  boolean has(List<String> key) {
    int hash = hash(key);
    return next(first(hash), hash, key) > 0;
  }

  /** The first row with the same key as the one at this index, unless that is itself the first. */
  @Nullable Row earlier(int index) {
    int hash = hashes[index];
    int number = first(hash);
    while (hashes[number - 1] != hash) {
      number = following[number - 1];
    }
    if (number <= index) {
      number = next(number, hash, rows.get(index).spelt(columns));
    }
    return number <= index ? rows.get(number - 1) : null;
  }

  private int first(int hash) {
    return firsts[Math.floorMod(hash, firsts.length)];
  }

  /** The first row of the bucket, from the given one on, that has the key; 0 if none has. */
  private int next(int from, int hash, List<String> key) {
    int number = from;
    while (number > 0
        && !(hashes[number - 1] == hash && rows.get(number - 1).spelt(columns).equals(key))) {
      number = following[number - 1];
    }
    return number;
  }

  /** FNV-1a. The keys' own hash codes would crowd codes such as F1000 to F9999 together. */
  private static int hash(List<String> key) {
    long hash = 0xcbf29ce484222325L;
    for (String text : key) {
      for (int i = 0; i <= text.length(); i++) {
        hash = (hash ^ (i < text.length() ? text.charAt(i) : 0)) * 0x100000001b3L;
      }
    }
    return Long.hashCode(hash);
  }
}
