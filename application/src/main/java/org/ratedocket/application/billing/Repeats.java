package org.ratedocket.application.billing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the rows that repeat an earlier one, in eight bytes a row. */
final class Repeats {
  /** What makes two rows the same; null for a row that is like no other. */
  @FunctionalInterface
  interface Identity {
    @Nullable String of(int index);
  }

  private Repeats() {}

  static BitSet among(int rows, Identity identity) {
    long[] byHash = new long[rows];
    Arrays.setAll(byHash, index -> ((long) Objects.hashCode(identity.of(index)) << 32) | index);
    Arrays.sort(byHash);
    BitSet repeats = new BitSet();
    for (int first = 0, end = 1; first < rows; first = end++) {
      while (end < rows && byHash[end] >> 32 == byHash[first] >> 32) {
        end++;
      }
      if (end - first > 1) {
        Set<String> seen = new HashSet<>();
        for (int at = first; at < end; at++) {
          int index = (int) byHash[at];
          String row = identity.of(index);
          repeats.set(index, row != null && !seen.add(row));
        }
      }
    }
    return repeats;
  }
}
