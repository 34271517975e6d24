package org.auricle.tools.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

final class QrsSizeProcedure implements Procedure {
    private static final List<Double> MILLIVOLTS = List.of(1.0, 2.0, 5.0, 0.5, 0.15);
    private static final int PER_MINUTE = 80;

    @Override
    public String name() {
        return "qrs-size";
    }

    @Override
    public String title() {
        return "Small and large QRS complexes";
    }

    @Override
    public String method() {
        return "From 0.15 to 5 mV the heart rate must be within 2 % over 30 s, which one missed or extra beat breaks.";
    }

    @Override
    public List<Stimulus> stimuli() {
        return MILLIVOLTS.stream()
                .map(size -> TestEcg.normal(PER_MINUTE, size))
                .map(ecg -> new Stimulus(
                        Figures.plain(ecg.qrsMillivolts()) + " mV", ecg.describe(), 15, 30, ecg.generator()))
                .toList();
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        List<Measurement> measurements = new ArrayList<>();
        for (int i = 0; i < captures.size(); i++) {
            Capture capture = captures.get(i);
            measurements.addAll(capture.measure(
                    capture.rawTraces(),
                    "R wave applied",
                    trace -> (StatUtils.max(trace.microvolts()) - trace.median()) / 1000,
                    Limit.around(MILLIVOLTS.get(i), 25, "mV")));
            measurements.add(capture.rate(PER_MINUTE));
        }
        return measurements;
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        return Stream.of(5.0, 0.15)
                .map(size -> Plot.findings(captures.get(MILLIVOLTS.indexOf(size)), 4))
                .toList();
    }
}
