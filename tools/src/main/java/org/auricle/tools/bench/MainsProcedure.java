package org.auricle.tools.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

final class MainsProcedure implements Procedure {
    private static final List<Double> HERTZ = List.of(50.0, 49.5, 50.5, 60.0, 59.4, 60.6);
    private static final TestEcg ECG = TestEcg.normal(60, 1);
    private static final double MICROVOLTS = 1000;

    @Override
    public String name() {
        return "mains";
    }

    @Override
    public String title() {
        return "Mains across the leads";
    }

    @Override
    public String method() {
        return "1 mV peak to peak of mains is added to an ECG, on frequency and 1 % off. The raw signal must keep it. From"
                + " 15 s on, no second of the shown signal may hold more of it than the noise limit, which is our choice.";
    }

    @Override
    public List<Stimulus> stimuli() {
        return HERTZ.stream()
                .map(hertz -> new Stimulus(
                        Figures.plain(hertz) + " Hz",
                        ECG.describe() + ", plus a sine of " + Figures.plain(hertz) + " Hz, 1 mV peak to peak",
                        15,
                        10,
                        ECG.generator().plus(Generator.of(Generator.sine(hertz, MICROVOLTS)))))
                .toList();
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        List<Measurement> measurements = new ArrayList<>();
        for (int i = 0; i < captures.size(); i++) {
            Capture capture = captures.get(i);
            double hertz = HERTZ.get(i);
            ToDoubleFunction<Trace> mains = trace -> trace.sines(hertz, 1).max().orElse(Double.NaN);
            List<Trace> shown =
                    capture.traces().stream().filter(trace -> !trace.raw()).toList();
            measurements.addAll(
                    capture.measure(capture.rawTraces(), "mains applied", mains, Limit.around(MICROVOLTS, 25, "µV")));
            measurements.addAll(capture.measure(shown, "mains left", mains, Limit.atMost(50, "µV")));
            measurements.add(capture.rate(ECG.perMinute()));
        }
        return measurements;
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        return List.of(Plot.strip(captures.get(1), 1), Plot.strip(captures.get(captures.size() - 1), 1));
    }
}
