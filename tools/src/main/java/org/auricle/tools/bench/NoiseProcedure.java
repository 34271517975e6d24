package org.auricle.tools.bench;

import java.util.List;

final class NoiseProcedure implements Procedure {
    /** A live converter is never quieter than the lower limit. */
    private static final Limit NOISE = new Limit(0.5, 50, "µV");

    @Override
    public String name() {
        return "noise";
    }

    @Override
    public String title() {
        return "Noise";
    }

    @Override
    public String method() {
        return "Highest less lowest sample in 10 s with no signal. A stuck channel fails the lower limit, which is ours.";
    }

    @Override
    public List<Stimulus> stimuli() {
        String instruction = "No signal: join all electrodes, each through 51 kOhm in parallel with 47 nF";
        return List.of(new Stimulus("no signal", instruction, 15, 10, Generator.of(seconds -> 0)));
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        Capture capture = captures.get(0);
        return capture.measure(capture.traces(), "peak to peak", Trace::peakToPeak, NOISE);
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        return List.of(Plot.strip(captures.get(0), 2));
    }
}
