package org.auricle.firmware.selftest;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.auricle.firmware.selftest.Check.Verdict;
import org.auricle.hal.Board;
import org.auricle.hal.HardwareException;
import org.auricle.hal.ads1298.Ads1298;
import org.auricle.hal.ads1298.ChannelInput;
import org.auricle.hal.ads1298.ChipSettings;
import org.auricle.hal.ads1298.Frame;

/** Checks a chip, on the channels and at the gain in use. Nothing is tried twice, so that a flaky board shows. */
final class SelfTest {
    private static final double TEST_SIGNAL_MICROVOLTS = 1000;

    /** The datasheet allows the test signal 2 % and the gain 0.5 %. */
    private static final double TEST_SIGNAL_TOLERANCE = 0.025;

    /** Two whole periods of the test signal. */
    private static final int TEST_SIGNAL_FRAMES = 1024;

    /** By gain. The datasheet's limit at gain 6 is twice its typical figure, and the others follow that rule. */
    private static final Map<Integer, Double> NOISE_LIMIT_MICROVOLTS =
            Map.of(1, 25.0, 2, 13.6, 3, 10.2, 4, 8.6, 6, 7.0, 8, 6.2, 12, 5.8);

    /** The length over which the datasheet states that limit. */
    private static final int NOISE_FRAMES = 256;

    /** In 2 s the 6 nA of the sensing current take an open input of several nanofarads to the rail. */
    private static final int LEAD_OFF_FRAMES = 2 * Ads1298.SAMPLE_RATE;

    /** The internal oscillator's limit over temperature. */
    private static final double RATE_TOLERANCE = 0.02;

    private static final int RATE_FRAMES = Ads1298.SAMPLE_RATE;

    private record Reading(boolean passed, double value, String measured, String causeIfFailed) {}

    private final Ads1298 chip;
    private final ChipSettings settings;
    private final boolean connected;
    private final List<Check> checks = new ArrayList<>();

    private SelfTest(Board board, ChipSettings settings, boolean connected) {
        chip = new Ads1298(board);
        this.settings = new ChipSettings(
                settings.channels(), settings.gain(), settings.rightLegDrive(), true, settings.twelveLead());
        this.connected = connected;
    }

    /** Runs all checks, with the electrodes either all {@code connected} or all open, and powers the chip down. */
    static List<Check> run(Board board, ChipSettings settings, boolean connected) {
        SelfTest test = new SelfTest(board, settings, connected);
        test.check("id", "ADS1298 or ADS1298R", test::id);
        test.check("registers", "all read back", test::registers);
        test.check("test-signal", "975 to 1025 uV", test::testSignal);
        test.check("noise", String.format(Locale.ROOT, "at most %.1f uV p-p", test.noiseLimit()), test::noise);
        test.check("lead-off", connected ? "none off" : "all off", test::leadOff);
        test.check("sample-rate", "490 to 510 Hz", test::sampleRate);
        test.chip.stop();
        return List.copyOf(test.checks);
    }

    private void check(String name, String limit, Supplier<Reading> measure) {
        if (!checks.isEmpty() && checks.get(0).verdict() == Verdict.FAIL) {
            checks.add(new Check(name, Verdict.SKIPPED, Double.NaN, "-", limit, ""));
            return;
        }
        Reading reading;
        try {
            reading = measure.get();
        } catch (HardwareException e) {
            reading = new Reading(false, Double.NaN, "-", String.valueOf(e.getMessage()));
        }
        checks.add(new Check(
                name,
                reading.passed() ? Verdict.PASS : Verdict.FAIL,
                reading.value(),
                reading.measured(),
                limit,
                reading.passed() ? "" : reading.causeIfFailed()));
    }

    private Reading id() {
        return new Reading(true, Double.NaN, chip.identify(), "");
    }

    private Reading registers() {
        chip.exerciseRegisters(settings);
        return new Reading(true, Double.NaN, "all read back", "");
    }

    private Reading testSignal() {
        Capture capture = new Capture(chip, settings, ChannelInput.TEST_SIGNAL, TEST_SIGNAL_FRAMES);
        IntToDoubleFunction error = c -> Math.abs(capture.squareAmplitudeMicrovolts(c) / TEST_SIGNAL_MICROVOLTS - 1);
        int worst = worstChannel(error);
        double amplitude = capture.squareAmplitudeMicrovolts(worst);
        return new Reading(
                error.applyAsDouble(worst) <= TEST_SIGNAL_TOLERANCE,
                amplitude,
                String.format(Locale.ROOT, "%.1f uV (channel %d)", amplitude, worst + 1),
                amplitude < TEST_SIGNAL_MICROVOLTS / 10
                        ? "the channel is stuck; check that the chip's pins stay low until its supplies are up"
                        : "the channel's gain is wrong; check the analog supply and the capacitors on VREFP and VCAP");
    }

    private Reading noise() {
        Capture capture = new Capture(chip, settings, ChannelInput.SHORTED, NOISE_FRAMES);
        int quietest = worstChannel(channel -> -capture.peakToPeakMicrovolts(channel));
        boolean stuck = capture.peakToPeakMicrovolts(quietest) == 0;
        int worst = stuck ? quietest : worstChannel(capture::peakToPeakMicrovolts);
        double noise = capture.peakToPeakMicrovolts(worst);
        return new Reading(
                !stuck && noise <= noiseLimit(),
                noise,
                String.format(Locale.ROOT, "%.1f uV p-p (channel %d)", noise, worst + 1),
                stuck
                        ? "a working channel is never this still, so it is stuck; check the power-up order"
                        : "the analog supply or the reference is noisy; run from the battery, and check the"
                                + " regulator, the decoupling and the ground");
    }

    private double noiseLimit() {
        return NOISE_LIMIT_MICROVOLTS.getOrDefault(settings.gain(), 0.0);
    }

    private Reading leadOff() {
        int off = new Capture(chip, settings, ChannelInput.ELECTRODES, LEAD_OFF_FRAMES).electrodesOff();
        int wrong = connected ? off : off ^ settings.electrodes();
        return new Reading(
                wrong == 0,
                Integer.bitCount(off),
                String.format(
                        Locale.ROOT, "%d of %d off", Integer.bitCount(off), Integer.bitCount(settings.electrodes())),
                connected
                        ? "no contact at " + inputNames(wrong) + "; check those cables and the reference electrode"
                        : "contact at " + inputNames(wrong) + "; unplug the electrodes or give --connected, and"
                                + " otherwise look for leakage at those inputs");
    }

    private Reading sampleRate() {
        double rate = new Capture(chip, settings, ChannelInput.SHORTED, RATE_FRAMES).sampleRate();
        return new Reading(
                Math.abs(rate / Ads1298.SAMPLE_RATE - 1) <= RATE_TOLERANCE,
                rate,
                String.format(Locale.ROOT, "%.2f Hz", rate),
                "the chip's clock is off; tie CLKSEL high for the internal oscillator, or supply 2.048 MHz");
    }

    private int worstChannel(IntToDoubleFunction badness) {
        return IntStream.range(0, settings.channels())
                .boxed()
                .max(comparingDouble(badness::applyAsDouble))
                .orElseThrow();
    }

    private static String inputNames(int electrodes) {
        StringJoiner names = new StringJoiner(", ");
        for (int bit = 0; bit < 2 * Frame.CHANNELS; bit++) {
            if (((electrodes >> bit) & 1) != 0) {
                names.add("IN" + (bit % Frame.CHANNELS + 1) + (bit < Frame.CHANNELS ? "P" : "N"));
            }
        }
        return names.toString();
    }
}
