package org.auricle.tools.bench;

import java.util.List;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;

final class SmallPProcedure implements Procedure {
    /** Falling, and last of all none. */
    private static final List<Integer> MICROVOLTS = List.of(200, 100, 50, 35, 25, 15, 10, 0);

    private static final int PER_MINUTE = 60;
    private static final Limit FOUND = Limit.atLeast(95, "%");

    /** From a P wave's peak to the R wave's, for any PR interval that a simulator calls normal. */
    private static final int NEAREST_SAMPLES = Signals.samples(90);

    private static final int FURTHEST_SAMPLES = Signals.samples(230);

    @Override
    public String name() {
        return "small-p";
    }

    @Override
    public String title() {
        return "The smallest P wave";
    }

    @Override
    public String method() {
        return "The P wave is made smaller until fewer than 95 % of beats have theirs found. The limit of 50 µV, half a"
                + " millimetre on paper, is ours. With no P wave played, none may be reported.";
    }

    @Override
    public List<Stimulus> stimuli() {
        return MICROVOLTS.stream()
                .map(size -> {
                    TestEcg ecg = new TestEcg(PER_MINUTE, 1, 0.25, size);
                    String label = size == 0 ? "no P wave" : "P wave " + size + " µV";
                    return new Stimulus(
                            label, ecg.describe() + ", " + label.replace('µ', 'u'), 15, 25, ecg.generator());
                })
                .toList();
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        Capture without = captures.get(captures.size() - 1);
        int found = found(captures);
        return List.of(
                new Measurement(
                        "200 to 10 µV",
                        "smallest found",
                        "",
                        found == 0 ? Double.NaN : MICROVOLTS.get(found - 1),
                        Limit.atMost(50, "µV")),
                without.finding("P waves reported", without.pWaves().size(), Limit.none()));
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        Plot share = new Plot("Beats with a P wave found", "µV", "%")
                .limit(FOUND)
                .points(
                        "found",
                        MICROVOLTS.stream().mapToDouble(size -> size).toArray(),
                        captures.stream()
                                .mapToDouble(SmallPProcedure::percentFound)
                                .toArray());
        return List.of(share, Plot.findings(captures.get(Math.max(0, found(captures) - 1)), 4));
    }

    /** How many sizes are found before the first that is not. */
    private static int found(List<Capture> captures) {
        return (int) captures.stream()
                .limit(captures.size() - 1L)
                .takeWhile(capture -> FOUND.admits(percentFound(capture)))
                .count();
    }

    /** The first beat is left out, since its P wave may lie before the capture. */
    private static double percentFound(Capture capture) {
        List<Event.PWave> waves = capture.pWaves();
        return capture.beats().stream()
                .skip(1)
                .mapToDouble(beat -> waves.stream()
                                .mapToLong(wave -> beat.peak() - wave.peak())
                                .anyMatch(lead -> lead >= NEAREST_SAMPLES && lead <= FURTHEST_SAMPLES)
                        ? 100
                        : 0)
                .average()
                .orElse(0);
    }
}
