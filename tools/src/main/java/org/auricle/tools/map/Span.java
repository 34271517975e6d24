package org.auricle.tools.map;

/** A stretch of a map in milliseconds of its own time, as files and flags give it. */
record Span(double start, double end) {
    boolean isEmpty() {
        return end <= start;
    }
}
