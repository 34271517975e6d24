package org.auricle.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AnalyzerContractTest {
    /** Beats, junk at any size up to the limits of an int, lead-off and holes, in random order. */
    private static void feedAnything(Run run, long seed) {
        Random random = new Random(seed);
        Ecg ecg = Ecg.sinus(12);
        for (int part = random.nextInt(9); part >= 0; part--) {
            int kind = random.nextInt(5);
            int size = 1 << (4 + random.nextInt(27));
            int off = random.nextInt(3) == 0 ? random.nextInt(4) : 0;
            double turn = 0.005 + 0.2 * random.nextDouble();
            for (int i = random.nextInt(ecg.pLead.length); i > 0 && kind > 0; i--) {
                int p =
                        switch (kind) {
                            case 1 -> Ecg.units(ecg.pLead[ecg.pLead.length - 1 - i]);
                            case 2 -> 2 * (size - random.nextInt(size)) - size;
                            case 3 -> (int) (size * Math.sin(turn * i));
                            default -> Math.sin(turn * i) > 0.9 ? size : 0;
                        };
                run.analyzer.accept(p, part % 2 == 0 ? p : -p / 2, off);
            }
            run.analyzer.skip(kind == 0 ? random.nextInt(20_000) : 0);
        }
        run.finish();
    }

    @Property(tries = 60, seed = "5")
    void whateverItIsFedItsFindingsAreOrderedPairedAndWithinTheRecording(@ForAll long seed) {
        Run run = new Run();
        feedAnything(run, seed);
        double end = Ecg.time(run.analyzer.nextSample());
        assertThat(run.beatTimes()).isSorted().doesNotHaveDuplicates();
        assertThat(run.pTimes()).isSorted();
        assertThat(run.beats).allMatch(beat -> beat.t() >= 0 && beat.t() <= beat.at());
        assertThat(run.pWaves)
                .allMatch(p -> p.onset() >= 0 && p.onset() < p.t() && p.t() < p.offset() && p.offset() <= end);
        assertThat(run.episodes).allMatch(e -> e.start() >= 0 && e.start() <= e.end() && e.end() <= end);
        assertThat(run.alerts.stream()
                        .map(e -> e.kind() + " " + e.start())
                        .sorted()
                        .toList())
                .isEqualTo(run.episodes.stream()
                        .map(e -> e.kind() + " " + e.start())
                        .sorted()
                        .toList());
    }

    @Test
    void theWaveformsAreThoseOfTheConditionerForEverySample() {
        Ecg ecg = Ecg.sinus(15).plus(t -> 200_000 + 300 * Math.sin(2 * Math.PI * 50 * t) + 400 * Math.sin(t));
        SignalConditioner conditioner = new SignalConditioner(0);
        int[] conditioned = Arrays.stream(ecg.pLead)
                .mapToInt(Ecg::units)
                .map(conditioner::next)
                .skip(SignalConditioner.DELAY_SAMPLES)
                .toArray();
        IntStream.Builder shown = IntStream.builder();
        Run run = new Run();
        run.analyzer.showWaveforms((sample, p, r, residual) -> shown.add(p));
        run.play(ecg, 15, 0).finish();
        assertThat(shown.build().toArray()).hasSameSizeAs(ecg.pLead).startsWith(conditioned);
    }

    @Test
    void onceWarmItAllocatesNothing() {
        Ecg ecg = new Ecg(90).sinus(0.5, 25, 130).sinus(28, 40, 130);
        Random random = new Random(2);
        for (double t = 41; t < 89; t += 0.35 + 0.6 * random.nextDouble()) {
            if (t > 75 && t < 80) {
                ecg.ventricularBeat(t);
            } else {
                ecg.beat(t);
            }
        }
        int[] p = Arrays.stream(ecg.pLead).mapToInt(Ecg::units).toArray();
        int[] r = Arrays.stream(ecg.rLead).mapToInt(Ecg::units).toArray();
        int[] episodes = new int[1];
        AnalysisListener counter = new AnalysisListener() {
            @Override
            public void episode(EpisodeKind kind, EpisodeDetail detail, long start, long end, int rate, int atrial) {
                episodes[0]++;
            }
        };
        Analyzer analyzer = new Analyzer(AnalysisSettings.DEFAULTS, counter, 0);
        analyzer.showWaveforms((sample, pLead, rLead, residual) -> {});
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The JIT compiler itself may allocate a little on this thread, but not in every round.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 6; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < p.length; i++) {
                analyzer.accept(p[i], r[i], i > 44_000 ? Analyzer.R_LEAD_OFF : 0);
            }
            analyzer.skip(700);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(episodes[0]).isGreaterThanOrEqualTo(12);
        assertThat(least).isZero();
    }

    @Test
    void noFrameMayFollowTheEnd() {
        assertThatThrownBy(() -> new Run().finish().analyzer.accept(0, 0, 0)).isInstanceOf(IllegalStateException.class);
    }
}
