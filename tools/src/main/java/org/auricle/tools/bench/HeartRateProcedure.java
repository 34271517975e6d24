package org.auricle.tools.bench;

import java.util.List;
import java.util.stream.IntStream;

final class HeartRateProcedure implements Procedure {
    private static final List<Integer> PER_MINUTE = List.of(30, 40, 60, 80, 120, 160, 200, 240);

    @Override
    public String name() {
        return "heart-rate";
    }

    @Override
    public String title() {
        return "Heart rate";
    }

    @Override
    public String method() {
        return "The mean rate of the beats found in 20 s, by the device's time base, must be within 2 % of the simulator's.";
    }

    @Override
    public List<Stimulus> stimuli() {
        return PER_MINUTE.stream()
                .map(rate -> TestEcg.normal(rate, 1))
                .map(ecg -> new Stimulus(ecg.perMinute() + " a minute", ecg.describe(), 10, 20, ecg.generator()))
                .toList();
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        return IntStream.range(0, captures.size())
                .mapToObj(i -> captures.get(i).rate(PER_MINUTE.get(i)))
                .toList();
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        Plot errors = new Plot("Error of the heart rate", "/min", "%")
                .limit(new Limit(-2, 2, "%"))
                .points(
                        "error",
                        PER_MINUTE.stream().mapToDouble(rate -> rate).toArray(),
                        IntStream.range(0, captures.size())
                                .mapToDouble(i -> 100 * (captures.get(i).perMinute() / PER_MINUTE.get(i) - 1))
                                .toArray());
        return List.of(errors, Plot.findings(captures.get(captures.size() - 1), 3));
    }
}
