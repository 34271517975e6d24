package org.auricle.hal;

/** A digital input, not debounced. */
public interface InputPin {
    /** Whether the input is asserted now, whichever level that takes. */
    boolean isActive();
}
