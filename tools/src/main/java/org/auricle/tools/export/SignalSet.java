package org.auricle.tools.export;

/** Which signals an export holds. */
enum SignalSet {
    /** The P-lead and the R-lead, unfiltered. */
    PAIR,

    /** Those two and any other recorded leads. */
    LEADS,

    /** The chip's channels, from which the leads are mixed. */
    CHANNELS,

    /** The two leads as the detectors see them, and the atrial residual. */
    ANALYSED
}
