package org.auricle.firmware.link;

import java.util.List;
import java.util.OptionalInt;
import org.auricle.firmware.protocol.Frame;

/**
 * Decides what the Heart Rate service says, once a second. The standard has no value for "not known", and 0 would read
 * as a heart that has stopped: so without contact the last rate goes out flagged as such, and otherwise nothing does.
 */
final class HeartRateFeed {
    /** Where a measurement goes. */
    interface Outlet {
        void send(int ratePerMinute, boolean contact, List<Integer> intervalsMillis);
    }

    private static final int PERIOD_MILLIS = 1000;

    private final Present present;
    private final Outlet outlet;
    private OptionalInt lastRate = OptionalInt.empty();
    private long dueMillis = Long.MIN_VALUE;

    HeartRateFeed(Present present, Outlet outlet) {
        this.present = present;
        this.outlet = outlet;
    }

    void step(long nowMillis) {
        if (nowMillis < dueMillis) {
            return;
        }
        dueMillis = nowMillis + PERIOD_MILLIS;
        Frame.Condition condition = present.condition();
        List<Integer> intervals = present.takeIntervalsMillis();
        boolean contact = condition.electrodesOff() == 0;
        boolean known = condition.ratePerMinute().isPresent();
        if (known) {
            lastRate = condition.ratePerMinute();
        }
        if (known || !contact) {
            lastRate.ifPresent(rate -> outlet.send(rate, contact, intervals));
        }
    }
}
