package org.auricle.firmware.wearer;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.auricle.firmware.event.Event;
import org.auricle.hal.OutputPin;

/** Shows the most pressing state on the LED. It never shows a finding about the heart. For one thread. */
public final class StatusLed implements Consumer<Event> {
    private static final long MARK_MILLIS = 1000;
    private static final long PLACEMENT_WARNING_MILLIS = 60_000;

    /** So many flashes at the start of each period. */
    private enum Pattern {
        STEADY(1000, 1, 1000),
        RECORDING(5000, 1, 100),
        ELECTRODE_OFF(2000, 2, 150),
        CHECK_PLACEMENT(2000, 3, 150),
        PAIRING(1000, 1, 500),
        FAULT(200, 1, 100);

        private final int periodMillis;
        private final int flashes;
        private final int flashMillis;

        Pattern(int periodMillis, int flashes, int flashMillis) {
            this.periodMillis = periodMillis;
            this.flashes = flashes;
            this.flashMillis = flashMillis;
        }

        boolean isOnAt(long millis) {
            int step = Math.floorMod(millis, periodMillis) / flashMillis;
            return step % 2 == 0 && step / 2 < flashes;
        }
    }

    private final OutputPin pin;
    private final LongSupplier millis;
    private boolean on;
    private boolean placementChecked;
    private boolean electrodeOff;
    private long markUntil = Long.MIN_VALUE;
    private long pairingUntil = Long.MIN_VALUE;
    private long warningUntil = Long.MIN_VALUE;

    /** Drives {@code pin} by a monotonic clock in milliseconds. */
    public StatusLed(OutputPin pin, LongSupplier millis) {
        this.pin = pin;
        this.millis = millis;
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.Mark) {
            markUntil = millis.getAsLong() + MARK_MILLIS;
        } else if (event instanceof Event.Electrodes electrodes) {
            electrodeOff = !electrodes.off().isEmpty();
        } else if (event instanceof Event.Placement placement) {
            placementChecked = true;
            boolean good = placement.verdict().equals(PlacementVerdict.GOOD.label());
            warningUntil = millis.getAsLong() + (good ? 0 : PLACEMENT_WARNING_MILLIS);
        }
    }

    public void showPairing(Duration window) {
        pairingUntil = millis.getAsLong() + window.toMillis();
    }

    /** Sets the pin for this moment. Call at least 20 times a second. */
    public void update(boolean fault) {
        long now = millis.getAsLong();
        set(pattern(now, fault).isOnAt(now));
    }

    /** Dark means that nothing is being recorded. */
    public void turnOff() {
        set(false);
    }

    private Pattern pattern(long now, boolean fault) {
        if (fault) {
            return Pattern.FAULT;
        }
        if (now < markUntil) {
            return Pattern.STEADY;
        }
        if (now < pairingUntil) {
            return Pattern.PAIRING;
        }
        if (electrodeOff) {
            return Pattern.ELECTRODE_OFF;
        }
        if (now < warningUntil) {
            return Pattern.CHECK_PLACEMENT;
        }
        return placementChecked ? Pattern.RECORDING : Pattern.STEADY;
    }

    private void set(boolean lit) {
        if (lit != on) {
            on = lit;
            pin.set(lit);
        }
    }
}
