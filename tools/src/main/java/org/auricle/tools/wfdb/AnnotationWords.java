package org.auricle.tools.wfdb;

/** An annotation file is little-endian 16-bit words: a 6-bit code above a 10-bit value. A word of 0 ends it. */
final class AnnotationWords {
    static final int VALUE_BITS = 10;
    static final int LARGEST_VALUE = (1 << VALUE_BITS) - 1;

    /** The codes up to this are marks, whose value is the samples since the last. */
    static final int LAST_MARK = 58;

    /** A signed 32-bit step in time follows, high word first. */
    static final int SKIP = 59;

    static final int SUBTYPE = 61;

    /** Sets the channel of the last mark and of all later ones. */
    static final int CHANNEL = 62;

    /** As many bytes of text follow as the value says, padded to a whole word. */
    static final int TEXT = 63;

    /** Begins the text of a note at time 0 that states the unit of time. */
    static final String RESOLUTION = "## time resolution: ";

    private AnnotationWords() {}
}
