package org.auricle.tools.wfdb;

import java.util.OptionalInt;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalNames;
import org.auricle.tools.signal.VoltageUnit;

/**
 * A header's line about one signal.
 *
 * @param skewFrames how many frames later than its place the signal is stored
 * @param gain stored steps for each unit
 * @param baseline the stored value of zero
 */
record SignalSpec(
        String file,
        int format,
        int samplesPerFrame,
        int skewFrames,
        long byteOffset,
        double gain,
        int baseline,
        String unit,
        int initialValue,
        OptionalInt checksum,
        String name) {

    /** Whether samples are stored, which those of a layout or a null signal are not. */
    boolean isStored() {
        return format != 0 && !file.equals("~");
    }

    /** One stored step in microvolts or, if the signal is no voltage, in its own unit. */
    double step() {
        return VoltageUnit.parse(unit).map(VoltageUnit::microvolts).orElse(1.0) / gain;
    }

    /** WFDB assumes millivolts where no unit is given, so a voltage is an ECG unless its name says otherwise. */
    SignalInfo info(double frameRateHertz) {
        SignalInfo.Kind kind = SignalInfo.Kind.NOT_A_VOLTAGE;
        if (VoltageUnit.parse(unit).isPresent()) {
            kind = SignalNames.isSomethingElse(name) ? SignalInfo.Kind.OTHER : SignalInfo.Kind.ECG;
        }
        return new SignalInfo(name, frameRateHertz * samplesPerFrame, kind);
    }
}
