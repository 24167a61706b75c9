package org.ratedocket.application.audit;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a stream is about, in words.
 *
 * @param name empty where the kind says it all
 * @param reference null unless it is about a filing that has one
 * @param filing null unless an auditor can open it
 */
public record Topic(String kind, String name, @Nullable String reference, @Nullable UUID filing) {}
