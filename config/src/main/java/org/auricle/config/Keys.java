package org.auricle.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Every setting, in the order in which settings files list them. Each states its own meaning. */
public final class Keys {
    private static final List<Key<?>> ALL = new ArrayList<>();

    static final Key<Integer> VERSION =
            add(Key.choice("version", 1, List.of(1), "The version of the settings format."));
    public static final Key<String> PROFILE = add(Key.choice(
            "profile",
            "patch",
            List.of("patch", "single", "twelve-lead"),
            "Which electrodes are wired, and the leads made from them."));

    static final Key<Boolean> BACK_ELECTRODE =
            add(Key.flag("patch.back_electrode", false, "Also record an electrode on the back, on channel 3."));

    public static final Key<Map<String, Double>> P_WEIGHTS =
            add(Key.weights("leads.p", "The P-lead as a mix of channels; empty for the profile's own."));
    public static final Key<Map<String, Double>> R_WEIGHTS =
            add(Key.weights("leads.r", "The R-lead as a mix of channels; empty for the profile's own."));
    public static final Key<Map<String, Double>> LA_WEIGHTS = add(
            Key.weights("leads.la", "The left-atrial lead, recorded but not analysed; empty for the profile's own."));
    public static final Key<String> LEADS_ORIGIN =
            add(Key.line("leads.origin", "Where the mixes above come from; kept in the recording."));

    public static final Key<String> INPUT_P_LEAD =
            add(Key.line("input.p_lead", "What a replayed input puts on the P channel, unless --p-lead is given."));
    public static final Key<String> INPUT_R_LEAD =
            add(Key.line("input.r_lead", "What a replayed input puts on the R channel, unless --r-lead is given."));
    public static final Key<String> INPUT_BACK_LEAD = add(Key.line(
            "input.back_lead", "What a replayed input puts on the back channel; empty for its signal named BACK."));

    public static final Key<Integer> MAINS_HERTZ = add(Key.choice(
            "analysis.mains_hertz", 0, List.of(0, 50, 60), "The mains frequency; 0 finds it in the signal."));
    public static final Key<Boolean> ATRIAL_EVIDENCE = add(Key.flag(
            "analysis.atrial_evidence", true, "Whether AF detection uses the atrial signal as well as RR intervals."));
    public static final Key<Integer> BRADYCARDIA_PER_MINUTE =
            add(Key.whole("analysis.bradycardia_per_minute", 50, 20, 80, "Rates below this are bradycardia."));
    public static final Key<Integer> TACHYCARDIA_PER_MINUTE =
            add(Key.whole("analysis.tachycardia_per_minute", 100, 90, 250, "Rates above this are tachycardia."));
    public static final Key<Integer> RATE_EPISODE_SECONDS =
            add(Key.whole("analysis.rate_episode_seconds", 15, 5, 600, "How long a slow or fast rate must last."));
    public static final Key<Integer> PAUSE_MILLIS =
            add(Key.whole("analysis.pause_millis", 2000, 1500, 10_000, "The shortest pause."));
    public static final Key<Integer> LONG_PR_MILLIS = add(
            Key.whole("analysis.long_pr_millis", 220, 180, 400, "PR intervals above this are first-degree AV block."));
    public static final Key<Integer> SVT_PER_MINUTE =
            add(Key.whole("analysis.svt_per_minute", 100, 80, 250, "The slowest SVT."));
    public static final Key<Integer> SVT_BEATS = add(Key.whole("analysis.svt_beats", 3, 3, 100, "The shortest SVT."));
    public static final Key<Integer> VT_PER_MINUTE =
            add(Key.whole("analysis.vt_per_minute", 100, 80, 250, "The slowest VT."));
    public static final Key<Integer> VT_BEATS = add(Key.whole("analysis.vt_beats", 3, 3, 100, "The shortest VT."));
    public static final Key<Integer> AF_PROBABILITY_PERCENT =
            add(Key.whole("analysis.af_probability_percent", 50, 5, 95, "How sure the detector must be to call AF."));

    public static final Key<Integer> GAIN = add(Key.choice(
            "chip.gain",
            6,
            List.of(1, 2, 3, 4, 6, 8, 12),
            "The amplifier gain; 6 is the highest that holds 300 mV of electrode offset."));
    public static final Key<Boolean> RIGHT_LEG_DRIVE = add(
            Key.flag("chip.right_leg_drive", true, "Drive the reference electrode against common-mode interference."));
    public static final Key<Boolean> LEAD_OFF_SENSING =
            add(Key.flag("chip.lead_off_sensing", true, "Sense loose electrodes with a small direct current."));

    public static final Key<Integer> SPI_BUS = add(Key.whole("spi.bus", 0, 0, 6, "B in /dev/spidevB.C."));
    public static final Key<Integer> SPI_CHIP_SELECT =
            add(Key.whole("spi.chip_select", 0, 0, 2, "C in /dev/spidevB.C."));
    public static final Key<Integer> SPI_HERTZ =
            add(Key.whole("spi.hertz", 2_000_000, 500_000, 4_000_000, "The bus clock."));

    public static final Key<Integer> PIN_DATA_READY =
            add(Key.whole("pins.data_ready", 17, 0, 27, "The GPIO (BCM number) wired to DRDY."));
    public static final Key<Integer> PIN_RESET = add(Key.whole("pins.reset", 27, 0, 27, "The GPIO wired to RESET."));
    public static final Key<Integer> PIN_POWER_DOWN =
            add(Key.whole("pins.power_down", 22, 0, 27, "The GPIO wired to PWDN."));
    public static final Key<Integer> PIN_BUTTON =
            add(Key.whole("pins.button", 23, 0, 27, "The GPIO of the wearer's button."));
    public static final Key<Integer> PIN_LED = add(Key.whole("pins.led", 24, 0, 27, "The GPIO of the status LED."));

    public static final Key<String> SERIAL_PORT =
            add(Key.line("serial.port", "The port of the serial link; empty for none."));
    public static final Key<Integer> SERIAL_BAUD =
            add(Key.whole("serial.baud", 115_200, 1200, 4_000_000, "The speed of the serial link."));
    public static final Key<String> SERIAL_FORMAT = add(Key.choice(
            "serial.format",
            "binary",
            List.of("binary", "json"),
            "The protocol, or events as JSON lines for a terminal."));

    public static final Key<Boolean> BLE_ENABLED = add(Key.flag("ble.enabled", false, "Open the Bluetooth link."));
    public static final Key<String> BLE_ADAPTER = add(Key.text(
            "ble.adapter", "hci0", "hci[0-9]{1,2}", "an adapter from hci0 to hci99", "The Bluetooth adapter."));
    public static final Key<String> BLE_NAME = add(Key.text(
            "ble.name",
            "Auricle",
            "[ -~]{1,20}",
            "1 to 20 ASCII characters",
            "The advertised name, which anyone nearby can see."));
    public static final Key<Integer> BLE_PAIRING_SECONDS =
            add(Key.whole("ble.pairing_seconds", 60, 10, 600, "How long pairing stays open after a long press."));

    public static final Key<String> LOG_FOLDER =
            add(Key.line("log.folder", "The folder for rolling log files; empty for standard error alone."));
    public static final Key<String> LOG_LEVEL = add(Key.choice(
            "log.level",
            "info",
            List.of("error", "warn", "info", "debug"),
            "The least important messages that are logged."));

    private Keys() {}

    static List<Key<?>> all() {
        return List.copyOf(ALL);
    }

    private static <T> Key<T> add(Key<T> key) {
        ALL.add(key);
        return key;
    }
}
