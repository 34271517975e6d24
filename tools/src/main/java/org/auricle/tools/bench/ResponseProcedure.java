package org.auricle.tools.bench;

import java.util.ArrayList;
import java.util.List;

final class ResponseProcedure implements Procedure {
    private static final List<Double> HERTZ = List.of(0.67, 1.0, 2.0, 5.0, 10.0, 20.0, 30.0, 40.0);
    private static final int REFERENCE = HERTZ.indexOf(5.0);
    private static final Limit FLAT = new Limit(-3, 3, "dB");

    @Override
    public String name() {
        return "response";
    }

    @Override
    public String title() {
        return "Frequency response";
    }

    @Override
    public String method() {
        return "Sines of 2 mV peak to peak from 0.67 to 40 Hz must be recorded within ±3 dB of the one at 5 Hz.";
    }

    @Override
    public List<Stimulus> stimuli() {
        return HERTZ.stream()
                .map(hertz -> new Stimulus(
                        Figures.plain(hertz) + " Hz",
                        "Sine, " + Figures.plain(hertz) + " Hz, 2 mV peak to peak",
                        5,
                        hertz < 2 ? 13 : 5,
                        Generator.of(Generator.sine(hertz, 2000))))
                .toList();
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        List<Measurement> measurements = new ArrayList<>();
        for (int i = 0; i < captures.size(); i++) {
            for (int trace = 0; i != REFERENCE && trace < Trace.NAMES.size(); trace++) {
                measurements.add(new Measurement(
                        captures.get(i).label(),
                        "against 5 Hz",
                        Trace.NAMES.get(trace),
                        decibels(captures, i, trace),
                        FLAT));
            }
        }
        return measurements;
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        Plot plot = new Plot("Response against 5 Hz", "Hz", "dB").logarithmic().limit(FLAT);
        double[] hertz = HERTZ.stream().mapToDouble(each -> each).toArray();
        for (int trace = 0; trace < Trace.NAMES.size(); trace++) {
            double[] decibels = new double[hertz.length];
            for (int i = 0; i < decibels.length; i++) {
                decibels[i] = decibels(captures, i, trace);
            }
            plot.points(Trace.NAMES.get(trace), hertz, decibels);
        }
        return List.of(plot);
    }

    private static double decibels(List<Capture> captures, int setting, int trace) {
        double size = captures.get(setting).traces().get(trace).sine(HERTZ.get(setting));
        return 20
                * Math.log10(size / captures.get(REFERENCE).traces().get(trace).sine(HERTZ.get(REFERENCE)));
    }
}
