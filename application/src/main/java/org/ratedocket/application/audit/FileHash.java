package org.ratedocket.application.audit;

/** A file by its name and the SHA-256 of its bytes. */
public record FileHash(String name, String sha256) {}
