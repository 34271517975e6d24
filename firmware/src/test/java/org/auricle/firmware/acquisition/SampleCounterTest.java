package org.auricle.firmware.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SampleCounterTest {
    @Property(tries = 60, seed = "5")
    void lossOfUpToThreeSecondsIsCountedExactlyDespiteClockErrorAndJitter(
            @ForAll @IntRange(min = 1_960_000, max = 2_040_000) int periodNanos,
            @ForAll @IntRange(max = 1500) int lost,
            @ForAll long seed) {
        Random latency = new Random(seed);
        SampleCounter counter = new SampleCounter();
        counter.startAt(0);
        long wrong = 0;
        for (long sample = 0; sample < 50_000; sample += sample % 5000 == 4999 ? lost + 1 : 1) {
            long edge = sample * periodNanos + latency.nextInt(300_000);
            long number = counter.numberAt(edge);
            counter.pass(number, edge);
            wrong += number == sample ? 0 : 1;
        }

        assertThat(wrong).isZero();
    }
}
