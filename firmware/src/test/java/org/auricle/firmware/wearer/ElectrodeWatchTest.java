package org.auricle.firmware.wearer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.auricle.firmware.event.Event;
import org.auricle.hal.ads1298.Frame;
import org.junit.jupiter.api.Test;

class ElectrodeWatchTest {
    private static final int[] QUIET = new int[8];

    private final List<Event> events = new ArrayList<>();

    private ElectrodeWatch watch(String profile) {
        return new ElectrodeWatch(
                Settings.defaults().with(Keys.PROFILE, profile).montage(), events::add);
    }

    @Test
    void chatteringElectrodeIsNamedOnceAndOnAgainFromItsLastLapse() {
        ElectrodeWatch watch = watch("patch");

        for (int sample = 0; sample < 2000; sample++) {
            boolean off = sample >= 100 && sample <= 1000 && sample % 50 == 0;
            assertThat(watch.channelsOff(sample, off ? 0x200 : 0, QUIET)).isEqualTo(off ? 0b10 : 0);
        }

        assertThat(events)
                .containsExactly(
                        new Event.Electrodes(100, 100, List.of("R-")), new Event.Electrodes(1251, 1001, List.of()));
    }

    @Test
    void limbElectrodeSpoilsEveryLeadThatUsesWilsonsTerminal() {
        ElectrodeWatch watch = watch("twelve-lead");

        assertThat(watch.channelsOff(0, 0b10, QUIET)).as("left arm: all but II").isEqualTo(0b1111_1011);
        assertThat(watch.channelsOff(1, 0b1000, QUIET)).as("V2 alone").isEqualTo(0b1000);
        assertThat(events).last().isEqualTo(new Event.Electrodes(1, 1, List.of("LA", "V2")));
    }

    @Test
    void channelAtARailIsOffWithoutBlamingAnElectrode() {
        assertThat(watch("patch").channelsOff(0, 0, new int[] {Frame.MIN_CODE, 0}))
                .isEqualTo(1);
        assertThat(events).isEmpty();
    }
}
