package org.auricle.tools.accuracy;

import java.io.IOException;
import java.nio.file.Path;
import org.auricle.dsp.Signals;
import org.auricle.tools.input.Input;
import org.auricle.tools.input.InputOptions;
import org.auricle.tools.patient.Scenario;
import org.auricle.tools.patient.SimulatedPatient;
import org.auricle.tools.signal.SignalSource;

/** 260 s of two leads for benchmarks: the demo patient, or the start of the record named by the property {@code record}. */
final class Frames {
    static final int COUNT = 260 * Signals.SAMPLE_RATE;

    final int[] p = new int[COUNT];
    final int[] r = new int[COUNT];

    Frames() throws IOException {
        String record = System.getProperty("record");
        double[][] block = new double[2][1];
        try (SignalSource source = record == null
                ? new SimulatedPatient(Scenario.demo(), 0)
                : Input.of(Path.of(record), new InputOptions(), warning -> {}).leads()) {
            for (int i = 0; i < COUNT && source.read(block) > 0; i++) {
                p[i] = Double.isFinite(block[0][0]) ? (int) (Signals.UNITS_PER_MICROVOLT * block[0][0]) : 0;
                r[i] = Double.isFinite(block[1][0]) ? (int) (Signals.UNITS_PER_MICROVOLT * block[1][0]) : 0;
            }
        }
    }
}
