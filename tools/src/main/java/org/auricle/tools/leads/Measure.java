package org.auricle.tools.leads;

import java.util.Locale;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.map.Window;

/** What is measured on a lead, with no baseline correction. */
enum Measure {
    P_RMS_UV("P RMS"),
    P_MAX_UV("P max"),
    P_PEAK_TO_PEAK_UV("P p-p"),
    QRS_RMS_UV("QRS RMS"),
    QRS_MAX_UV("QRS max"),
    QRS_PEAK_TO_PEAK_UV("QRS p-p"),
    STT_RMS_UV("ST-T RMS"),
    STT_MAX_UV("ST-T max"),
    STT_PEAK_TO_PEAK_UV("ST-T p-p"),
    P_QRST_RATIO("P/QRST");

    final String label;

    Measure(String label) {
        this.label = label;
    }

    double of(BodyMap map, double[] signal) {
        return switch (this) {
            case P_RMS_UV -> Wave.P.rms(map, signal);
            case P_MAX_UV -> Wave.P.max(map, signal);
            case P_PEAK_TO_PEAK_UV -> Wave.P.peakToPeak(map, signal);
            case QRS_RMS_UV -> Wave.QRS.rms(map, signal);
            case QRS_MAX_UV -> Wave.QRS.max(map, signal);
            case QRS_PEAK_TO_PEAK_UV -> Wave.QRS.peakToPeak(map, signal);
            case STT_RMS_UV -> Wave.STT.rms(map, signal);
            case STT_MAX_UV -> Wave.STT.max(map, signal);
            case STT_PEAK_TO_PEAK_UV -> Wave.STT.peakToPeak(map, signal);
            case P_QRST_RATIO -> {
                Window qrst =
                        new Window(map.waves().qrs().first(), map.waves().stt().last());
                yield Wave.P.rms(map, signal) / Wave.rms(qrst.of(signal));
            }
        };
    }

    int decimals() {
        return this == P_QRST_RATIO ? 2 : 0;
    }

    /** The name in JSON. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
