package org.auricle.firmware.wearer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.auricle.firmware.event.Event;
import org.junit.jupiter.api.Test;

class StatusLedTest {
    private long millis;
    private int flashes;
    private boolean lit;
    private final StatusLed led = new StatusLed(
            on -> {
                flashes += on ? 1 : 0;
                lit = on;
            },
            () -> millis);

    private int flashesInTenSeconds(boolean fault) {
        led.turnOff();
        flashes = 0;
        for (long end = millis + 10_000; millis < end; millis += 20) {
            led.update(fault);
        }
        return flashes;
    }

    @Test
    void eachStateHasItsOwnPatternAndTheMostPressingShows() {
        assertThat(flashesInTenSeconds(false)).as("steady while checking").isEqualTo(1);
        led.accept(PlacementVerdict.GOOD.event(0, 90));
        assertThat(flashesInTenSeconds(false)).as("recording").isEqualTo(2);
        led.accept(new Event.Electrodes(0, 0, List.of("P+")));
        assertThat(flashesInTenSeconds(false)).as("electrode off").isEqualTo(10);
        assertThat(flashesInTenSeconds(true)).as("fault").isEqualTo(50);
        led.accept(new Event.Electrodes(0, 0, List.of()));
        led.showPairing(Duration.ofSeconds(10));
        assertThat(flashesInTenSeconds(false)).as("pairing").isEqualTo(10);
        assertThat(flashesInTenSeconds(false)).as("recording again").isEqualTo(2);
    }

    @Test
    void placementWarningLastsAMinute() {
        led.accept(PlacementVerdict.P_REVERSED.event(0, 90));
        millis += 50_000;

        assertThat(flashesInTenSeconds(false)).isEqualTo(15);
        assertThat(flashesInTenSeconds(false)).isEqualTo(2);
    }

    @Test
    void markIsAcknowledgedForASecond() {
        led.accept(PlacementVerdict.GOOD.event(0, 90));
        millis = 2000;
        led.accept(new Event.Mark(0, 0, Event.Mark.BUTTON));

        millis = 2990;
        led.update(false);
        assertThat(lit).isTrue();
        millis = 3000;
        led.update(false);
        assertThat(lit).isFalse();
    }
}
