package org.ratedocket.application.dossier;

import java.util.function.BiConsumer;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.filing.FilingView;

/** Makes the files of a dossier that are for people. The manifest lists them like any other. */
public interface Rendering {
  /** Gives each file with a plain name, under which it goes into the folder {@code readable}. */
  void render(Caller reader, FilingView filing, Contents contents, BiConsumer<String, byte[]> add);
}
