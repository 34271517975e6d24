package org.auricle.hal.ads1298;

/** What became of an attempt to read a frame. */
public enum Outcome {
    /** The frame holds a new conversion. */
    FRAME,
    /** The read ended so late that it may hold the next conversion, or its edge was false. It is dropped; read on. */
    LATE,
    /** The status word was not one, so the codes cannot be trusted. They are dropped; read on. */
    BAD_STATUS,
    /** No good frame will come until the chip is started again. {@link Ads1298#trouble} says why. */
    NEEDS_RESTART,
    /** A simulated input is over. The frame's time is when the next conversion was due. */
    ENDED
}
