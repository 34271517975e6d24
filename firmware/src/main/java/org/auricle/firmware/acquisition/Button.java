package org.auricle.firmware.acquisition;

import org.auricle.dsp.Signals;
import org.auricle.hal.InputPin;

/** Debounces the wearer's button and tells short presses from long ones. Its clock is the sample number. */
final class Button {
    private static final int POLL_SAMPLES = Signals.samples(10);

    /** Longer than a contact bounces, shorter than the quickest tap. */
    private static final int SETTLE_SAMPLES = Signals.samples(30);

    private static final int LONG_PRESS_SAMPLES = Signals.samples(3000);

    private final InputPin pin;
    private final AcquisitionListener listener;
    private long nextPoll;
    private boolean contact;
    private long contactChangedAt;
    private boolean pressed;
    private long pressedAt;
    private boolean wasLong;

    Button(InputPin pin, AcquisitionListener listener) {
        this.pin = pin;
        this.listener = listener;
    }

    void poll(long sample) {
        if (sample < nextPoll) {
            return;
        }
        nextPoll = sample + POLL_SAMPLES;
        if (pin.isActive() != contact) {
            contact = !contact;
            contactChangedAt = sample;
        }
        if (contact != pressed && sample - contactChangedAt >= SETTLE_SAMPLES) {
            pressed = contact;
            if (pressed) {
                pressedAt = contactChangedAt;
                wasLong = false;
            } else if (!wasLong) {
                listener.shortPress(pressedAt);
            }
        }
        if (pressed && contact && !wasLong && sample - pressedAt >= LONG_PRESS_SAMPLES) {
            wasLong = true;
            listener.longPress();
        }
    }
}
