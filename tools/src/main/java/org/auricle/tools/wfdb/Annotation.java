package org.auricle.tools.wfdb;

import java.util.Optional;
import org.auricle.dsp.BeatClass;

/**
 * One mark of a WFDB annotation file.
 *
 * @param seconds from the record's first sample
 * @param code WFDB's number for the kind of mark, from 1 to 49
 * @param text such as "(AFIB" on a {@link #RHYTHM} mark, or empty
 */
public record Annotation(double seconds, int code, int subtype, int channel, String text) {
    /** A change of signal quality; subtype 0 is clean and -1 unreadable. */
    public static final int NOISE = 14;

    /** A comment. */
    public static final int NOTE = 22;

    /** The peak of a P wave. */
    public static final int P_WAVE = 24;

    /** The start of the rhythm that the text names. */
    public static final int RHYTHM = 28;

    /** The start of ventricular flutter or fibrillation. */
    public static final int FLUTTER_ONSET = 32;

    /** The end of ventricular flutter or fibrillation. */
    public static final int FLUTTER_OFFSET = 33;

    /** The start of the wave that the next mark names. */
    public static final int WAVE_ONSET = 39;

    /** The end of the wave that the last mark named. */
    public static final int WAVE_OFFSET = 40;

    /** A mark on the first channel, without a subtype. */
    public Annotation(double seconds, int code, String text) {
        this(seconds, code, 0, 0, text);
    }

    /** The mark for a beat of a class. */
    public static Annotation beat(double seconds, BeatClass beatClass) {
        int code =
                switch (beatClass) {
                    case N -> 1;
                    case V -> 5;
                    case F -> 6;
                    case S -> 9;
                    case Q -> 13;
                };
        return new Annotation(seconds, code, "");
    }

    /** The beat's class as EC57 groups WFDB's codes, or none if the mark is no beat. */
    public Optional<BeatClass> beatClass() {
        return Optional.ofNullable(
                switch (code) {
                    case 1, 2, 3, 25 -> BeatClass.N; // normal and bundle branch block
                    case 4, 7, 8, 9, 11, 34, 35 -> BeatClass.S; // atrial and junctional, early or escape
                    case 5, 10, 41 -> BeatClass.V; // early, escape and R-on-T
                    case 6 -> BeatClass.F;
                    case 12, 13, 38 -> BeatClass.Q; // paced, unknown and paced fusion
                    default -> null;
                });
    }
}
