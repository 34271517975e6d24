package org.auricle.tools.reanalysis;

import java.util.Optional;
import org.auricle.config.BadInputException;
import org.auricle.config.Settings;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.firmware.device.Wiring;
import org.auricle.firmware.journal.RecordingHeader;

/** The settings that a recording was made with. */
public final class StoredSettings {
    private StoredSettings() {}

    /** Empty if this version cannot read them, as when a later one wrote them. */
    public static Optional<Settings> of(RecordingHeader header) {
        try {
            return Optional.of(Settings.parse(header.settings()));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    /** Good enough even with the defaults: only the mains frequency bears on the waveforms. */
    public static AnalysisSettings analysis(RecordingHeader header) {
        return of(header).map(Wiring::analysis).orElse(AnalysisSettings.DEFAULTS);
    }
}
