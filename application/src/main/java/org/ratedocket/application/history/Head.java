package org.ratedocket.application.history;

/** The last event of a stream at some moment. Its hash covers every event up to it. */
public record Head(String stream, int number, String hash) {}
