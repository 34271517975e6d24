package org.auricle.tools.report;

import java.util.List;
import org.auricle.config.Montage;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.firmware.device.Wiring;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.tools.reanalysis.StoredSettings;
import org.jspecify.annotations.Nullable;

/** How a recording was judged, and which of its leads are derived. Without thresholds, its settings could not be read. */
record Method(@Nullable AnalysisSettings thresholds, List<Montage.Lead> leads) {
    static Method of(RecordingHeader header) {
        return StoredSettings.of(header)
                .map(settings -> new Method(
                        Wiring.analysis(settings),
                        settings.montage().leads().stream()
                                .filter(lead -> settings.montage().isTwelveLead() || isMix(lead))
                                .toList()))
                .orElse(new Method(null, List.of()));
    }

    private static boolean isMix(Montage.Lead lead) {
        return lead.weights().stream().filter(weight -> weight != 0).count() > 1;
    }
}
