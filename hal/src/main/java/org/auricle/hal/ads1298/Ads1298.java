package org.auricle.hal.ads1298;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.List;
import org.auricle.hal.Board;
import org.auricle.hal.Clock;
import org.auricle.hal.EdgeSource;
import org.auricle.hal.HardwareException;
import org.jspecify.annotations.Nullable;

/**
 * Starts an ADS1298 and reads its frames. A frame has no checksum and no number, so the driver hands on only those that
 * it can tie to one DRDY edge; the caller counts what is missing from the edges' times. For one thread.
 */
public final class Ads1298 {
    public static final int SAMPLE_RATE = 500;

    /** The nominal time between frames. The chip's oscillator may be 2 % off. */
    public static final long PERIOD_NANOS = 1_000_000_000 / SAMPLE_RATE;

    private static final long POWER_OFF_NANOS = MILLISECONDS.toNanos(50);

    /** 2^18 tCLK is 128 ms, but VCAP1 has been seen to need 500 ms to reach 1.1 V (11.1). */
    private static final long POWER_ON_NANOS = MILLISECONDS.toNanos(1000);

    /** Covers both the 2 tCLK of the RESET pulse and the 18 tCLK after it. */
    private static final long RESET_NANOS = MICROSECONDS.toNanos(20);

    /** 150 ms (7.5), and a margin. */
    private static final long REFERENCE_NANOS = MILLISECONDS.toNanos(155);

    /** 18440 tCLK from START to the first DRDY (Table 12). */
    private static final long SETTLING_NANOS = 18_440L * 1_000_000_000 / 2_048_000;

    /** A read that ends later may hold the next conversion: a period 2 % short, less the edge's interrupt latency. */
    private static final long READ_WINDOW_NANOS = PERIOD_NANOS * 98 / 100 - MICROSECONDS.toNanos(60);

    private static final long SILENCE_NANOS = MILLISECONDS.toNanos(50);
    private static final int FRAMES_BETWEEN_REGISTER_CHECKS = SAMPLE_RATE / 10;
    private static final int MAX_BAD_STATUS_RUN = 25;

    /** One try at starting: how long to wait first, and whether to cycle the power. */
    private record Attempt(int pauseMillis, boolean cyclePower) {}

    // Either series is over within 3 s. A reset is tried before a power cycle because it loses a second less.
    private static final List<Attempt> FROM_OFF =
            List.of(new Attempt(0, true), new Attempt(100, false), new Attempt(0, true));
    private static final List<Attempt> FROM_ON =
            List.of(new Attempt(0, false), new Attempt(100, false), new Attempt(0, true), new Attempt(500, false));

    private final Board board;
    private final Clock clock;
    private final EdgeSource dataReady;
    private final Commands commands;

    private boolean powered;
    private @Nullable RegisterImage configured;
    private int channels;
    private long firstEdgeNanos;
    private long lastEdgeNanos;
    private int framesUntilRegisterCheck;
    private int badStatusRun;
    private String trouble = "";

    public Ads1298(Board board) {
        this.board = board;
        clock = board.clock();
        dataReady = board.dataReady();
        commands = new Commands(board.spi());
    }

    /**
     * Brings the chip from any state to converting the electrodes, with several tries if need be.
     *
     * @return what went wrong in the tries that failed
     * @throws HardwareException if all of them do; the chip is then powered down
     */
    public List<String> start(ChipSettings settings) {
        List<String> setbacks = new ArrayList<>();
        for (Attempt attempt : powered ? FROM_ON : FROM_OFF) {
            try {
                clock.sleep(MILLISECONDS.toNanos(attempt.pauseMillis()));
                if (attempt.cyclePower()) {
                    cyclePower();
                }
                resetAndIdentify();
                convert(settings, ChannelInput.TEST_SIGNAL, REFERENCE_NANOS);
                requireLiveChannels();
                convert(settings, ChannelInput.ELECTRODES, 0);
                return setbacks;
            } catch (HardwareException e) {
                setbacks.add(String.valueOf(e.getMessage()));
            }
        }
        stop();
        throw new HardwareException("the ADS1298 does not start: " + setbacks.get(setbacks.size() - 1));
    }

    /** When the first conversion after the last start was due, at the nominal rate. */
    public long firstEdgeNanos() {
        return firstEdgeNanos;
    }

    /**
     * Waits for the next conversion and reads it. Allocates nothing while the chip works.
     *
     * @throws HardwareException if the bus or the DRDY line fails
     */
    public Outcome read(Frame frame) {
        EdgeSource.Wait wait = dataReady.await(SILENCE_NANOS);
        if (wait == EdgeSource.Wait.TIMEOUT) {
            return giveUp("DRDY is silent, so conversions have stopped; check the DRDY wire, and DIN for noise that"
                    + " the chip takes for a command");
        }
        frame.stamp(dataReady.edgeNanos());
        if (wait == EdgeSource.Wait.ENDED) {
            return Outcome.ENDED;
        }
        // Noise on DRDY must not make one conversion count as two.
        if (frame.edgeNanos() - lastEdgeNanos < PERIOD_NANOS / 2) {
            return Outcome.LATE;
        }
        lastEdgeNanos = frame.edgeNanos();
        byte[] bytes = commands.readFrame();
        if (clock.nanos() - frame.edgeNanos() > READ_WINDOW_NANOS) {
            return Outcome.LATE;
        }
        if (!frame.decode(bytes, Commands.FRAME_OFFSET, channels)) {
            return ++badStatusRun < MAX_BAD_STATUS_RUN
                    ? Outcome.BAD_STATUS
                    : giveUp("the status word is wrong in frame after frame; check the SCLK and DOUT wires");
        }
        badStatusRun = 0;
        return --framesUntilRegisterCheck > 0 ? Outcome.FRAME : checkRegisters();
    }

    /** Why the last {@link Outcome#NEEDS_RESTART} came. */
    public String trouble() {
        return trouble;
    }

    /** Powers the chip down. */
    public void stop() {
        powered = false;
        board.powerDown().set(false);
        board.reset().set(false);
    }

    /**
     * The first step of a bench test: powers the chip up afresh and reads its ID, with no second try.
     *
     * @return the part's name
     * @throws HardwareException if it is not an ADS1298
     */
    public String identify() {
        cyclePower();
        return resetAndIdentify();
    }

    /**
     * After {@link #identify}, writes alternating bits to the registers in which any value is harmless.
     *
     * @throws HardwareException if a register does not read back
     */
    public void exerciseRegisters(ChipSettings settings) {
        RegisterImage image = new RegisterImage(settings, ChannelInput.SHORTED);
        for (int pattern : new int[] {0x55, 0xAA, 0x00}) {
            // With the drive amplifier and the lead-off sources off, these select nothing.
            image.set(Register.RLD_SENSP, pattern);
            image.set(Register.RLD_SENSN, pattern);
            image.set(Register.LOFF_FLIP, pattern);
            write(image);
        }
    }

    /**
     * After {@link #identify}, converts the given input, with no second try.
     *
     * @throws HardwareException if a register does not read back
     */
    public void select(ChipSettings settings, ChannelInput input) {
        convert(settings, input, REFERENCE_NANOS);
    }

    private void cyclePower() {
        stop();
        clock.sleep(POWER_OFF_NANOS);
        board.powerDown().set(true);
        board.reset().set(true);
        clock.sleep(POWER_ON_NANOS);
        powered = true;
    }

    private String resetAndIdentify() {
        board.reset().set(false);
        clock.sleep(RESET_NANOS);
        board.reset().set(true);
        clock.sleep(RESET_NANOS);
        // The chip wakes in RDATAC, where it ignores register commands.
        commands.send(Commands.SDATAC);
        return ChipId.require(commands.readRegisters()[Register.ID.address()] & 0xFF);
    }

    private void convert(ChipSettings settings, ChannelInput input, long settleNanos) {
        // STOP lets the running conversion finish, and its edge must not pass for the first new one.
        commands.send(Commands.STOP);
        clock.sleep(2 * PERIOD_NANOS);
        write(new RegisterImage(settings, input));
        clock.sleep(settleNanos);
        dataReady.await(0);
        channels = settings.channels();
        badStatusRun = 0;
        framesUntilRegisterCheck = FRAMES_BETWEEN_REGISTER_CHECKS;
        lastEdgeNanos = clock.nanos();
        commands.send(Commands.START);
        firstEdgeNanos = clock.nanos() + SETTLING_NANOS;
    }

    private void write(RegisterImage image) {
        commands.writeRegisters(image);
        configured = image;
        String difference = image.difference(commands.readRegisters());
        if (difference != null) {
            throw new HardwareException(
                    "register " + difference + "; check the DIN wire, lower the SPI clock or replace the chip");
        }
    }

    /** A chip that powered up badly answers on the bus, yet gives zero or a rail whatever its input. */
    private void requireLiveChannels() {
        Frame frame = new Frame();
        Outcome outcome = read(frame);
        for (int tries = 1; outcome != Outcome.FRAME && tries <= MAX_BAD_STATUS_RUN; tries++) {
            if (outcome == Outcome.NEEDS_RESTART) {
                throw new HardwareException(trouble);
            }
            outcome = read(frame);
        }
        // A reader too busy to get one frame in time is not the chip's fault, and shows as gaps.
        for (int channel = 0; outcome == Outcome.FRAME && channel < channels; channel++) {
            int code = frame.code(channel);
            if (code == 0 || code == Frame.MAX_CODE || code == Frame.MIN_CODE) {
                throw new HardwareException(
                        "channel " + (channel + 1) + " is stuck at zero or a rail on the test"
                                + " signal, so the chip powered up badly; check that its pins stay low until its supplies are up");
            }
        }
    }

    private Outcome checkRegisters() {
        framesUntilRegisterCheck = FRAMES_BETWEEN_REGISTER_CHECKS;
        // A second reading keeps one disturbed transfer from costing a restart.
        String difference = changedRegister() == null ? null : changedRegister();
        return difference == null
                ? Outcome.FRAME
                : giveUp("the chip lost a setting (" + difference + "); check its supplies and shielding");
    }

    private @Nullable String changedRegister() {
        return configured == null ? null : configured.difference(commands.readRegisters());
    }

    private Outcome giveUp(String symptom) {
        commands.send(Commands.SDATAC);
        byte[] registers = commands.readRegisters();
        boolean wasReset =
                ChipId.isSupported(registers[Register.ID.address()] & 0xFF) && RegisterImage.isAfterReset(registers);
        trouble = wasReset ? "the chip reset itself; check its supplies and the RESET wire" : symptom;
        return Outcome.NEEDS_RESTART;
    }
}
