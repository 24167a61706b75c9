package org.ratedocket.application.dossier;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.signing.CanonicalJson;

/** A dossier while it is being checked, with the problems found so far. */
record Examination(Unpacked files, CanonicalJson json, List<Problem> problems) {
  void report(Problem.Kind kind, String path) {
    Problem problem = new Problem(kind, path);
    if (!problems.contains(problem)) {
      problems.add(problem);
    }
  }

  void require(boolean holds, Problem.Kind otherwise, String path) {
    if (!holds) {
      report(otherwise, path);
    }
  }

  boolean has(String path) {
    return files.hashes().containsKey(path);
  }

  /** Empty if there is no such file. */
  String hash(String path) {
    return files.hashes().getOrDefault(path, "");
  }

  /** Another record says that this file exists, with this hash. */
  void expect(String path, @Nullable String sha256) {
    require(
        has(path) && hash(path).equals(sha256),
        has(path) ? Problem.Kind.NOT_AS_RECORDED : Problem.Kind.MISSING,
        path);
  }

  /** Reports a file that is absent or not of this type. */
  <T> Optional<T> read(String path, Class<T> type) {
    Optional<T> read = files.text(path).flatMap(text -> json.read(text, type));
    require(read.isPresent(), has(path) ? Problem.Kind.UNREADABLE : Problem.Kind.MISSING, path);
    return read;
  }

  /** Reports each file in the folder that nothing accounts for. */
  void requireOnly(String folder, Set<String> known) {
    files
        .under(folder)
        .forEach(path -> require(known.contains(path), Problem.Kind.UNRECORDED, path));
  }
}
