package org.auricle.tools.signal;

/** What a file says of one of its signals. */
public record SignalInfo(String name, double rateHertz, Kind kind) {
    /** Whether a signal can serve as a lead. */
    public enum Kind {
        /** May be chosen by default. */
        ECG,
        /** Used only if the user names it. */
        OTHER,
        /** A pressure, an acceleration or the like: never used. */
        NOT_A_VOLTAGE
    }
}
