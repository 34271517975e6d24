package org.auricle.hal;

/** A digital output. */
public interface OutputPin {
    /** Drives the pin high or low. High lights the LED. */
    void set(boolean high);
}
