package org.auricle.tools.bench;

import java.util.ArrayList;
import java.util.List;
import org.auricle.dsp.Signals;
import org.auricle.tools.patient.Scenario;
import org.auricle.tools.patient.SimulatedPatient;
import org.jspecify.annotations.Nullable;

/** The simulated patient as a simulator: one heart plays on through a row of stimuli, with no seam between them. */
final class PatientGenerator implements Generator {
    private final List<String> steps = new ArrayList<>();
    private final double[][] block = new double[2][Signals.SAMPLE_RATE];
    private @Nullable SimulatedPatient patient;
    private int used;
    private int filled;

    /** Adds a stimulus in which the patient plays a rhythm. All must be added before the first is played. */
    Stimulus then(String rhythm, String label, String instruction, int settleSeconds, int measureSeconds) {
        Stimulus stimulus = new Stimulus(label, instruction, settleSeconds, measureSeconds, this);
        steps.add(rhythm + ":" + stimulus.seconds());
        return stimulus;
    }

    @Override
    public void drive(double seconds, Terminals terminals) {
        if (patient == null) {
            patient = new SimulatedPatient(Scenario.parse(String.join(",", steps)), 0);
        }
        if (used == filled) {
            filled = patient.read(block);
            used = 0;
        }
        terminals.microvolts[0] += block[0][used];
        terminals.microvolts[1] += block[1][used++];
    }
}
