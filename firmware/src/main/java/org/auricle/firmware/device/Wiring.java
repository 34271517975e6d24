package org.auricle.firmware.device;

import java.time.Duration;
import org.auricle.config.Keys;
import org.auricle.config.Montage;
import org.auricle.config.Settings;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.LeadMix;
import org.auricle.dsp.Signals;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.link.LinkOptions;
import org.auricle.hal.ads1298.ChipSettings;
import org.auricle.hal.pi.PiWiring;

/** What the settings mean to each part of the firmware. */
public final class Wiring {
    private Wiring() {}

    public static ChipSettings chip(Settings settings) {
        Montage montage = settings.montage();
        return new ChipSettings(
                montage.channels().size(),
                settings.get(Keys.GAIN),
                settings.get(Keys.RIGHT_LEG_DRIVE),
                settings.get(Keys.LEAD_OFF_SENSING),
                montage.isTwelveLead());
    }

    public static PiWiring pi(Settings settings) {
        return new PiWiring(
                settings.get(Keys.SPI_BUS),
                settings.get(Keys.SPI_CHIP_SELECT),
                settings.get(Keys.SPI_HERTZ),
                settings.get(Keys.PIN_DATA_READY),
                settings.get(Keys.PIN_RESET),
                settings.get(Keys.PIN_POWER_DOWN),
                settings.get(Keys.PIN_BUTTON),
                settings.get(Keys.PIN_LED));
    }

    public static AnalysisSettings analysis(Settings settings) {
        return new AnalysisSettings(
                settings.get(Keys.MAINS_HERTZ),
                settings.get(Keys.ATRIAL_EVIDENCE),
                settings.get(Keys.BRADYCARDIA_PER_MINUTE),
                settings.get(Keys.TACHYCARDIA_PER_MINUTE),
                settings.get(Keys.RATE_EPISODE_SECONDS),
                settings.get(Keys.PAUSE_MILLIS),
                settings.get(Keys.LONG_PR_MILLIS),
                settings.get(Keys.SVT_PER_MINUTE),
                settings.get(Keys.SVT_BEATS),
                settings.get(Keys.VT_PER_MINUTE),
                settings.get(Keys.VT_BEATS),
                settings.get(Keys.AF_PROBABILITY_PERCENT));
    }

    /** The links to open; refuses a baud rate that cannot carry the recording. Pairing at start implies BLE. */
    public static LinkOptions links(Settings settings, boolean pairAtStart) {
        String port = settings.get(Keys.SERIAL_PORT);
        LinkOptions options = new LinkOptions(
                port.isEmpty() ? null : port,
                settings.get(Keys.SERIAL_BAUD),
                settings.get(Keys.SERIAL_FORMAT).equals("json"),
                settings.get(Keys.BLE_ENABLED) || pairAtStart,
                settings.get(Keys.BLE_ADAPTER),
                settings.get(Keys.BLE_NAME),
                Duration.ofSeconds(settings.get(Keys.BLE_PAIRING_SECONDS)),
                pairAtStart);
        options.requireCapacity(settings.montage().channels().size());
        return options;
    }

    static RecordingHeader header(String id, Platform platform, Settings settings) {
        Montage montage = settings.montage();
        double microvoltsPerCode = chip(settings).microvoltsPerCode();
        double unitWeight = microvoltsPerCode * Signals.UNITS_PER_MICROVOLT * (1L << LeadMix.WEIGHT_BITS);
        return new RecordingHeader(
                id,
                platform.name(),
                platform.simulated(),
                montage.channelNames().stream()
                        .map(name -> new RecordingHeader.Channel(name, microvoltsPerCode))
                        .toList(),
                montage.leads().stream()
                        .map(lead -> fixedPoint(lead, unitWeight))
                        .toList(),
                settings.toRecordedToml());
    }

    private static RecordingHeader.Lead fixedPoint(Montage.Lead lead, double unitWeight) {
        return new RecordingHeader.Lead(
                lead.name(),
                lead.weights().stream()
                        .map(weight -> Math.round(weight * unitWeight))
                        .toList());
    }
}
