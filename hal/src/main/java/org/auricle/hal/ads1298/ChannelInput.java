package org.auricle.hal.ads1298;

/** What the channels that are on convert. */
public enum ChannelInput {
    ELECTRODES(0),
    /** Both inputs joined inside the chip, which leaves its own noise and offset. */
    SHORTED(1),
    /** The chip's square wave of ±1 mV with a period of 512 samples. */
    TEST_SIGNAL(5);

    final int mux;

    ChannelInput(int mux) {
        this.mux = mux;
    }
}
