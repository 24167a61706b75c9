package org.ratedocket.web.chart;

/** A label on an axis, and its place along it. */
public record Tick(String at, String label) {}
