package org.ratedocket.domain.filing;

/** The authority's reasoned answer to a {@link Stage.Assessment}, such as an unfair burden. */
public record Conclusion(boolean holds, String reasons) {}
