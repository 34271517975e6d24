package org.auricle.firmware.selftest;

/**
 * The result of one check.
 *
 * @param value the measured figure, in the unit that {@code measured} names, or NaN if there is none
 * @param likelyCause empty unless the check failed
 */
record Check(String name, Verdict verdict, double value, String measured, String limit, String likelyCause) {
    enum Verdict {
        PASS,
        FAIL,
        /** The chip did not answer, so nothing could be measured. */
        SKIPPED
    }
}
