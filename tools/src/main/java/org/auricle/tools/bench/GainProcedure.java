package org.auricle.tools.bench;

import java.util.List;

final class GainProcedure implements Procedure {
    private static final int HERTZ = 5;
    private static final int MILLIVOLTS = 2;

    @Override
    public String name() {
        return "gain";
    }

    @Override
    public String title() {
        return "Gain";
    }

    @Override
    public String method() {
        return "A sine of 2 mV peak to peak at 5 Hz must be recorded within 10 %. Its size is fitted by least squares.";
    }

    @Override
    public List<Stimulus> stimuli() {
        Generator sine = Generator.of(Generator.sine(HERTZ, 1000 * MILLIVOLTS));
        return List.of(new Stimulus("2 mV, 5 Hz", "Sine, 5 Hz, 2 mV peak to peak", 5, 5, sine));
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        Capture capture = captures.get(0);
        return capture.measure(
                capture.traces(),
                "peak to peak",
                trace -> trace.sine(HERTZ) / 1000,
                Limit.around(MILLIVOLTS, 10, "mV"));
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        return List.of(Plot.strip(captures.get(0), 1));
    }
}
