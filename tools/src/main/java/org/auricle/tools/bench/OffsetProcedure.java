package org.auricle.tools.bench;

import java.util.ArrayList;
import java.util.List;

final class OffsetProcedure implements Procedure {
    private static final int HERTZ = 5;
    private static final int MILLIVOLTS = 10;
    private static final List<Integer> OFFSET_MILLIVOLTS = List.of(300, -300);

    @Override
    public String name() {
        return "offset";
    }

    @Override
    public String title() {
        return "Large signal on an electrode offset";
    }

    @Override
    public String method() {
        return "A sine of 10 mV peak to peak at 5 Hz must be recorded within 10 %, 30 s after an offset of ±300 mV is"
                + " applied. The raw signal must show the offset.";
    }

    @Override
    public List<Stimulus> stimuli() {
        return OFFSET_MILLIVOLTS.stream()
                .map(offset -> new Stimulus(
                        "10 mV on " + offset + " mV",
                        "Sine, 5 Hz, 10 mV peak to peak, on a DC offset of " + offset + " mV",
                        30,
                        5,
                        Generator.of(Generator.sine(HERTZ, 1000 * MILLIVOLTS).andThen(sine -> sine + 1000 * offset))))
                .toList();
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        List<Measurement> measurements = new ArrayList<>();
        for (int i = 0; i < captures.size(); i++) {
            Capture capture = captures.get(i);
            int offset = OFFSET_MILLIVOLTS.get(i);
            Limit applied = new Limit(offset - 30, offset + 30, "mV");
            measurements.addAll(
                    capture.measure(capture.rawTraces(), "offset", trace -> trace.median() / 1000, applied));
            measurements.addAll(capture.measure(
                    capture.traces(),
                    "peak to peak",
                    trace -> trace.sine(HERTZ) / 1000,
                    Limit.around(MILLIVOLTS, 10, "mV")));
        }
        return measurements;
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        return captures.stream().map(capture -> Plot.strip(capture, 1)).toList();
    }
}
