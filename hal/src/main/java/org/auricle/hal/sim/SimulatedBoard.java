package org.auricle.hal.sim;

import java.util.List;
import java.util.OptionalLong;
import org.auricle.hal.Board;
import org.auricle.hal.Clock;
import org.auricle.hal.EdgeSource;
import org.auricle.hal.InputPin;
import org.auricle.hal.OutputPin;
import org.auricle.hal.SpiBus;

/**
 * A board with a simulated ADS1298, for the real driver to drive. The chip is strict: break a rule of the datasheet and
 * it misbehaves, and {@link #violations} names the rule. It does not filter or delay its input.
 */
public final class SimulatedBoard implements Board {
    private final Violations violations = new Violations();
    private final SimulatedClock clock;
    private final FaultSchedule faults;
    private final InputTape tape;
    private final SimulatedChip chip;
    private final SerialInterface spi;
    private final DataReadyLine dataReady;
    private final InputPin button = this::isButtonDown;
    private final OutputPin led = high -> {};

    private SimulatedBoard(Builder options) {
        long periodNanos = Math.round(1e9 / InputTape.SAMPLE_RATE / (1 + options.oscillatorError));
        clock = new SimulatedClock(options.pace, options.wallMillis);
        faults = new FaultSchedule(options.faults, periodNanos);
        tape = new InputTape(options.input, periodNanos);
        RegisterFile registers = new RegisterFile(violations);
        FrontEnd frontEnd = new FrontEnd(registers, faults, options.seed, options.ideal, options.twelveLead);
        chip = new SimulatedChip(registers, frontEnd, tape, faults, violations, clock, periodNanos);
        spi = new SerialInterface(chip, registers, frontEnd, faults, violations, clock, options.spiHertz);
        dataReady = new DataReadyLine(chip, tape, faults, clock, spi.byteNanos());
    }

    public static Builder builder(AnalogInput input) {
        return new Builder(input);
    }

    @Override
    public SpiBus spi() {
        return spi;
    }

    @Override
    public EdgeSource dataReady() {
        return dataReady;
    }

    @Override
    public OutputPin reset() {
        return high -> chip.setResetPin(high, clock.nanos());
    }

    @Override
    public OutputPin powerDown() {
        return high -> chip.setPowerDownPin(high, clock.nanos());
    }

    @Override
    public InputPin button() {
        return button;
    }

    @Override
    public OutputPin led() {
        return led;
    }

    @Override
    public Clock clock() {
        return clock;
    }

    /** Does nothing: the input belongs to whoever opened it. */
    @Override
    public void close() {}

    /** Makes the wall clock jump to a time in milliseconds since 1970. */
    public void setWallClock(long millis) {
        clock.setWallClock(millis);
    }

    /** How many samples the input has given, read or not. For the thread that drives the chip, or after it. */
    public long samplesOffered() {
        return tape.samples();
    }

    /** The rules of the datasheet that the driver has broken. An injected fault may make it break some. */
    public List<String> violations() {
        return violations.list();
    }

    private boolean isButtonDown() {
        return faults.holdsAt(FaultKind.BUTTON, clock.nanos());
    }

    /** By default: a typical chip with an exact oscillator and no faults, running free. */
    public static final class Builder {
        private static final double MAX_OSCILLATOR_ERROR = 0.1;

        private final AnalogInput input;
        private boolean ideal;
        private long seed = 1;
        private double oscillatorError;
        private boolean twelveLead;
        private OptionalLong wallMillis = OptionalLong.empty();
        private Pace pace = Pace.FREE;
        private List<Fault> faults = List.of();
        private int spiHertz = 2_000_000;

        private Builder(AnalogInput input) {
            this.input = input;
        }

        /** No noise and no offset, so that codes turned into microvolts come back as the same codes. */
        public Builder ideal() {
            ideal = true;
            return this;
        }

        /** Chooses the chip's noise and offsets. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** With 0.02 the chip takes 510 samples in a second of the board's clock. The input keeps step with the chip. */
        public Builder oscillatorError(double share) {
            if (!(Math.abs(share) <= MAX_OSCILLATOR_ERROR)) {
                throw new IllegalArgumentException("the oscillator error must be from -0.1 to 0.1, not " + share);
            }
            oscillatorError = share;
            return this;
        }

        /** Wires all channels but the second and third against Wilson's terminal, which they then need. */
        public Builder twelveLead(boolean wired) {
            twelveLead = wired;
            return this;
        }

        /** Sets the wall clock. Otherwise it reads 0 at power-on when running free, and the real time when paced. */
        public Builder wallMillisAtFirstSample(long millis) {
            wallMillis = OptionalLong.of(millis);
            return this;
        }

        public Builder pace(Pace pace) {
            this.pace = pace;
            return this;
        }

        public Builder faults(List<Fault> faults) {
            this.faults = List.copyOf(faults);
            return this;
        }

        Builder spiHertz(int hertz) {
            spiHertz = hertz;
            return this;
        }

        public SimulatedBoard build() {
            return new SimulatedBoard(this);
        }
    }
}
