package org.auricle.firmware.link;

/** What a link may ask of the running device. Called on link threads; no method may block. */
public interface LinkHost {
    /** The state of acquisition now. */
    DeviceStatus status();

    /** Marks the present moment, as the wearer's button does. */
    void mark();

    /** Ties the present sample to a wall time, in milliseconds since 1970 UTC. */
    void setTime(long epochMillis);
}
