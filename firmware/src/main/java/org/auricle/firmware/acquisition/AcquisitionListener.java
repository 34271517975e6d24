package org.auricle.firmware.acquisition;

/** Receives what an {@link Acquisition} observes, in order. Samples are numbered from 0, lost ones included. */
public interface AcquisitionListener {
    /**
     * One conversion.
     *
     * @param electrodesOff positive inputs in bits 0 to 7, negative inputs in bits 8 to 15
     * @param codes reused after the call
     */
    void frame(long sample, int electrodesOff, int[] codes);

    /** The samples from {@code start} to before {@code end} were not read. */
    void lost(long start, long end, String cause);

    /** The board's clocks at the frame just delivered: each second, and at the first frame after a start. */
    void clocks(long sample, long monotonicNanos, long wallMillis);

    /** The button was pressed briefly, beginning at this sample. */
    void shortPress(long sample);

    /** The button has been held for three seconds. */
    void longPress();

    /** The chip misbehaves; the message names the symptom and its likely cause. */
    void trouble(String message);

    /** Frames come again after {@link #trouble}. */
    void recovered();
}
