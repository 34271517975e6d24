package org.auricle.tools.bench;

import java.util.ArrayList;
import java.util.List;

final class CommonModeProcedure implements Procedure {
    private static final List<Integer> HERTZ = List.of(50, 60);
    private static final double MICROVOLTS = 1e6;

    /** Below the converter's step nothing can be told apart, and a logarithm needs more than zero. */
    private static final double FLOOR_MICROVOLTS = 0.05;

    @Override
    public String name() {
        return "common-mode";
    }

    @Override
    public String title() {
        return "Mains on all electrodes";
    }

    @Override
    public String method() {
        return "A common-mode sine of 1 V peak to peak must be rejected by 60 dB. The simulated chip has no common-mode"
                + " path, so there this measures only the noise.";
    }

    @Override
    public List<Stimulus> stimuli() {
        return HERTZ.stream()
                .map(hertz -> new Stimulus(
                        hertz + " Hz",
                        "Sine, " + hertz + " Hz, 1 V peak to peak, from earth through 100 pF to all electrodes joined,"
                                + " one of each lead through 51 kOhm in parallel with 47 nF",
                        10,
                        5,
                        (seconds, terminals) -> terminals.commonMicrovolts =
                                Generator.sine(hertz, MICROVOLTS).applyAsDouble(seconds)))
                .toList();
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        List<Measurement> measurements = new ArrayList<>();
        for (int i = 0; i < captures.size(); i++) {
            int hertz = HERTZ.get(i);
            measurements.addAll(captures.get(i)
                    .measure(
                            captures.get(i).traces(),
                            "rejection",
                            trace -> 20 * Math.log10(MICROVOLTS / Math.max(FLOOR_MICROVOLTS, trace.sine(hertz))),
                            Limit.atLeast(60, "dB")));
        }
        return measurements;
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        return captures.stream().map(capture -> Plot.strip(capture, 0.2)).toList();
    }
}
