package org.auricle.tools.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.Signals;
import org.junit.jupiter.api.Test;

class EctopyMakerTest {
    private static final int HEIGHT = 2000;

    /** A spike each second for two minutes. */
    private static Tape spikes(BeatClass beatClass) {
        short[] lead = new short[120 * Signals.SAMPLE_RATE];
        List<Labels.Mark> beats = IntStream.range(1, 120)
                .mapToObj(second -> new Labels.Mark(second, beatClass))
                .toList();
        beats.forEach(beat -> lead[(int) (beat.time() * Signals.SAMPLE_RATE)] = HEIGHT);
        return new Tape(lead, lead, Labels.ofBeats(beats), false);
    }

    @Test
    void everyMarkLiesOnABeatAndTheEctopicOnesComeEarlier() {
        for (int seed = 0; seed < 20; seed++) {
            Tape tape = EctopyMaker.from(spikes(BeatClass.N), new Random(seed));
            List<Labels.Mark> beats = tape.labels.beats();
            int[] spikes = IntStream.range(0, tape.pLead.length)
                    .filter(i -> tape.pLead[i] == HEIGHT)
                    .toArray();

            assertThat(spikes).hasSameSizeAs(beats);
            assertThat(IntStream.range(0, spikes.length))
                    .allMatch(
                            i -> Math.abs(Tape.seconds(spikes[i]) - beats.get(i).time()) < 0.005);
            assertThat(meanInterval(beats, BeatClass.S)).isLessThan(0.9 * meanInterval(beats, BeatClass.N));
        }
    }

    @Test
    void tapeWithoutSinusBeatsIsLeftAsItIs() {
        Tape ventricular = spikes(BeatClass.V);
        assertThat(EctopyMaker.from(ventricular, new Random(1))).isSameAs(ventricular);
    }

    private static double meanInterval(List<Labels.Mark> beats, BeatClass before) {
        return IntStream.range(1, beats.size())
                .filter(i -> beats.get(i).beatClass() == before)
                .mapToDouble(i -> beats.get(i).time() - beats.get(i - 1).time())
                .average()
                .orElseThrow();
    }
}
