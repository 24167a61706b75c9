package org.ratedocket.application.law;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The versions of the legal texts, an index of the latest, and files that await confirmation. */
public interface LawStore {
  /** A provision of a law's latest version, by its index. */
  record Match(String law, int version, int provision) {}

  /** Holds off other imports of this law until the transaction ends. */
  void lock(String law);

  /** The number of the latest version of each law that has one. */
  Map<String, Integer> latest();

  /** Throws {@link Tampered} if it is not the version that its event sealed. */
  Optional<LawVersion> get(String law, int number);

  /**
   * Gives the SHA-256 of the version, for its event. {@code words} has the searchable words of each
   * provision, and replaces the law's index.
   */
  String add(LawVersion version, List<List<String>> words);

  /** Best first, the provisions that hold a word beginning with each of {@code words}. */
  List<Match> search(List<String> words, Set<String> laws, int most);
}
