package org.auricle.tools.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;

final class LeadOffProcedure implements Procedure {
    private static final TestEcg ECG = TestEcg.normal(80, 1);
    private static final int BOTH = 0b11;

    /** The leads whose positive electrode is off in each setting, bit 0 for the P-lead. */
    private static final List<Integer> OFF = List.of(0, 0b01, 0b10, BOTH, 0);

    private static final List<String> LABELS =
            List.of("connected", "P-lead off", "R-lead off", "both off", "reconnected");
    private static final List<String> INSTRUCTIONS = List.of(
            ECG.describe() + ", all electrodes connected",
            "Disconnect the P-lead's positive electrode",
            "Reconnect it, then disconnect the R-lead's positive electrode",
            "Disconnect the P-lead's positive electrode as well",
            "Reconnect all electrodes");

    private final boolean twoLeads;

    /** With a single lead, that serves as both, and only its loss can be tested. */
    LeadOffProcedure(boolean twoLeads) {
        this.twoLeads = twoLeads;
    }

    @Override
    public String name() {
        return "lead-off";
    }

    @Override
    public String title() {
        return "Lead-off";
    }

    @Override
    public String method() {
        return "A lead with an electrode off must be flagged, and no other. The other lead must keep the heart rate. With"
                + " both off there must be a lead-off alert within 3 s, no beat and no arrhythmia. The limits are ours.";
    }

    private IntStream settings() {
        return IntStream.range(0, OFF.size()).filter(i -> twoLeads || OFF.get(i) % BOTH == 0);
    }

    @Override
    public List<Stimulus> stimuli() {
        return settings()
                .mapToObj(i -> new Stimulus(
                        LABELS.get(i),
                        INSTRUCTIONS.get(!twoLeads && OFF.get(i) == BOTH ? 1 : i),
                        i == 0 ? 22 : 4,
                        15,
                        // Each setting lasts about a whole number of beats, so the ECG runs on in step.
                        ECG.generator().plus((seconds, terminals) -> terminals.off = OFF.get(i))))
                .toList();
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        List<Measurement> measurements = new ArrayList<>();
        int[] offs = settings().map(OFF::get).toArray();
        for (int i = 0; i < offs.length; i++) {
            Capture capture = captures.get(i);
            for (int lead = 0; lead < 2; lead++) {
                Limit limit = (offs[i] >> lead & 1) == 1 ? Limit.atLeast(100, "%") : Limit.atMost(0, "%");
                measurements.add(new Measurement(
                        capture.label(), "flagged off", Trace.NAMES.get(lead), capture.percentOff(lead), limit));
            }
            if (offs[i] == BOTH) {
                measurements.add(capture.finding("lead-off alert after", alertSeconds(capture), Limit.atMost(3, "s")));
                measurements.add(capture.finding("beats", capture.beats().size(), Limit.none()));
            } else {
                measurements.add(capture.rate(ECG.perMinute()));
            }
            measurements.add(capture.alertsOtherThan(offs[i] == 0 ? Set.of() : Set.of(EpisodeKind.LEAD_OFF)));
        }
        return measurements;
    }

    /** From the start that the device gives the episode, since only it knows when the engineer pulled the wire. */
    private static double alertSeconds(Capture capture) {
        return capture.alerts().stream()
                .filter(alert -> alert.kind() == EpisodeKind.LEAD_OFF
                        && alert.detail() == EpisodeDetail.NONE
                        && capture.secondsAt(alert.start()) <= 0)
                .mapToDouble(alert -> capture.secondsAt(alert.at()) - capture.secondsAt(alert.start()))
                .findFirst()
                .orElse(Double.NaN);
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        return List.of(Plot.findings(captures.get(captures.size() - 1), 4));
    }
}
