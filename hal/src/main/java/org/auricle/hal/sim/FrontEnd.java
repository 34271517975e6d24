package org.auricle.hal.sim;

import static org.auricle.hal.sim.RegisterFile.CHANNELS;

/** The analog half of the chip: multiplexer, amplifiers and converters, from microvolts to codes. */
final class FrontEnd {
    static final int MAX_CODE = (1 << 23) - 1;

    private static final int MIN_CODE = -(1 << 23);

    /** The channels whose negative input is Wilson's terminal on a twelve-lead board: all but I and II. */
    private static final int CHEST_CHANNELS = 0xF9;

    // Fitted to the datasheet's table of shorted-input noise at 500 samples a second, in high resolution.
    private static final double AMPLIFIER_NOISE_MICROVOLTS = 0.47;
    private static final double CONVERTER_NOISE_MICROVOLTS = 2.05;
    private static final int CLOCKS_AT_500 = 4096;

    private static final double OFFSET_SPREAD_MICROVOLTS = 200;
    private static final double SUPPLY_NOISE_MICROVOLTS = 10;
    private static final double WEAK_REFERENCE_SHARE = 0.9;
    private static final double ROOM_TEMPERATURE_MICROVOLTS = 145_300;
    private static final double ANALOG_SUPPLY_MICROVOLTS = 3_000_000;
    private static final double DIGITAL_SUPPLY_MICROVOLTS = 3_300_000;

    private final RegisterFile registers;
    private final FaultSchedule faults;
    private final Noise noise;
    private final boolean ideal;
    private final boolean twelveLead;
    private final double[] offsetMicrovolts = new double[CHANNELS];
    private final int[] codes = new int[CHANNELS];

    // What the registers say, worked out once for each change.
    private final double[] codesPerMicrovolt = new double[CHANNELS];
    private final double[] noiseMicrovolts = new double[CHANNELS];
    private int version = -1;
    private int channelsOn;
    private int channelsOnElectrodes;
    private int channelsWithoutTerminal;

    FrontEnd(RegisterFile registers, FaultSchedule faults, long seed, boolean ideal, boolean twelveLead) {
        this.registers = registers;
        this.faults = faults;
        this.ideal = ideal;
        this.twelveLead = twelveLead;
        noise = new Noise(seed);
        for (int channel = 0; channel < CHANNELS && !ideal; channel++) {
            offsetMicrovolts[channel] = OFFSET_SPREAD_MICROVOLTS * noise.next();
        }
    }

    /** The last conversion. */
    int[] codes() {
        return codes;
    }

    boolean readsElectrodes() {
        followRegisters();
        return channelsOnElectrodes != 0;
    }

    /**
     * Converts all channels.
     *
     * @param open the electrodes that are off, as {@link AnalogInput#next} gives them
     * @param clocks chip clocks since conversions began
     * @param referenceShare how far the reference has risen, up to 1
     */
    void convert(double[] microvolts, int open, long clocks, double referenceShare) {
        followRegisters();
        int off = open | (faults.has(FaultKind.LEAD_OFF) ? 0xFFFF : 0) | (faults.has(FaultKind.ELECTRODE_OFF) ? 1 : 0);
        registers.senseLeadOff(faults.has(FaultKind.DEAD_COMPARATORS) ? 0 : off);
        int railed = (off | off >> CHANNELS | channelsWithoutTerminal) & channelsOnElectrodes;
        double excess =
                1 / (faults.has(FaultKind.WEAK_REFERENCE) ? WEAK_REFERENCE_SHARE * referenceShare : referenceShare);
        double supplyNoise = faults.has(FaultKind.NOISY_SUPPLY) ? SUPPLY_NOISE_MICROVOLTS : 0;

        for (int left = channelsOn; left != 0; left &= left - 1) {
            int channel = Integer.numberOfTrailingZeros(left);
            int bit = 1 << channel;
            double input = (channelsOnElectrodes & bit) != 0 ? microvolts[channel] : internalInput(channel, clocks);
            double noiseLevel = noiseMicrovolts[channel] + supplyNoise;
            if (noiseLevel > 0) {
                input += offsetMicrovolts[channel] + noiseLevel * noise.next();
            }
            long code = (long) Math.rint(input * codesPerMicrovolt[channel] * excess);
            codes[channel] = (railed & bit) != 0 ? MAX_CODE : (int) Math.max(MIN_CODE, Math.min(MAX_CODE, code));
        }
    }

    /** Replaces the last conversion with what a chip that powered up badly gives. */
    void stick() {
        for (int channel = 0; channel < CHANNELS; channel++) {
            codes[channel] = channel % 2 == 1 && registers.isOn(channel) ? MAX_CODE : 0;
        }
    }

    private double internalInput(int channel, long clocks) {
        return switch (registers.mux(channel)) {
            case RegisterFile.MUX_TEST_SIGNAL -> registers.testSignalMicrovolts(clocks);
            case RegisterFile.MUX_TEMPERATURE -> ROOM_TEMPERATURE_MICROVOLTS;
            case RegisterFile.MUX_SUPPLY ->
                channel == 2 || channel == 3 ? DIGITAL_SUPPLY_MICROVOLTS / 4 : ANALOG_SUPPLY_MICROVOLTS / 2;
            default -> 0;
        };
    }

    private void followRegisters() {
        if (version != registers.version()) {
            version = registers.version();
            decodeRegisters();
        }
    }

    private void decodeRegisters() {
        channelsOn = 0;
        channelsOnElectrodes = 0;
        channelsWithoutTerminal = twelveLead && !registers.isWilsonTerminalOn() ? CHEST_CHANNELS : 0;
        double bandwidth = (registers.isHighResolution() ? 1.0 : 2.0) * CLOCKS_AT_500 / registers.clocksPerConversion();
        for (int channel = 0; channel < CHANNELS; channel++) {
            int gain = registers.gain(channel);
            codes[channel] = 0;
            if (registers.isOn(channel) && gain != 0) {
                channelsOn |= 1 << channel;
                channelsOnElectrodes |= registers.mux(channel) == RegisterFile.MUX_ELECTRODES ? 1 << channel : 0;
                codesPerMicrovolt[channel] = (double) gain * MAX_CODE / registers.referenceMicrovolts();
                double atInput = StrictMath.hypot(AMPLIFIER_NOISE_MICROVOLTS, CONVERTER_NOISE_MICROVOLTS / gain);
                noiseMicrovolts[channel] = ideal ? 0 : atInput * Math.sqrt(bandwidth);
            }
        }
    }
}
