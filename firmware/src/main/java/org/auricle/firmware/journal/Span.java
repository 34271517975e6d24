package org.auricle.firmware.journal;

/** The samples from {@code start} up to, but not including, {@code end}. */
public record Span(long start, long end) {
    public long samples() {
        return end - start;
    }
}
