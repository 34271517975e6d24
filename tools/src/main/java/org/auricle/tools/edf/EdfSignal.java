package org.auricle.tools.edf;

/**
 * What a header says of one signal.
 *
 * @param step the size of one stored step, in the signal's unit; not finite or 0 if the header's ranges are unusable
 * @param zero the stored value that means 0
 * @param samples how many a data record holds
 * @param offset where they begin in it, in bytes
 */
record EdfSignal(String label, String transducer, String unit, double step, double zero, int samples, long offset) {
    /** Whether the signal holds timed text instead of samples. */
    boolean isAnnotations() {
        return label.equals("EDF Annotations") || label.equals("BDF Annotations");
    }
}
