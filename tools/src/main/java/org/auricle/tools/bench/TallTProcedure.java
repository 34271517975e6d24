package org.auricle.tools.bench;

import java.util.List;

final class TallTProcedure implements Procedure {
    private static final List<Double> T_MILLIVOLTS = List.of(0.6, 0.8, 1.0, 1.2);
    private static final int PER_MINUTE = 80;

    @Override
    public String name() {
        return "tall-t";
    }

    @Override
    public String title() {
        return "Tall T waves";
    }

    @Override
    public String method() {
        return "Beside a QRS complex of 1 mV, T waves of 180 ms and up to 1.2 mV must leave the heart rate within 2 %.";
    }

    @Override
    public List<Stimulus> stimuli() {
        return T_MILLIVOLTS.stream()
                .map(size -> {
                    TestEcg ecg = new TestEcg(PER_MINUTE, 1, size, 120);
                    String label = "T wave " + Figures.plain(size) + " mV";
                    return new Stimulus(
                            label, ecg.describe() + ", " + label + " and 180 ms, QT 350 ms", 10, 30, ecg.generator());
                })
                .toList();
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        return captures.stream().map(capture -> capture.rate(PER_MINUTE)).toList();
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        return List.of(Plot.findings(captures.get(captures.size() - 1), 4));
    }
}
