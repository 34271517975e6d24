package org.auricle.firmware.device;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.auricle.config.Settings;
import org.auricle.firmware.event.Event.Gap;
import org.auricle.hal.Board;
import org.auricle.hal.pi.PiBoard;
import org.auricle.hal.sim.AnalogInput;
import org.auricle.hal.sim.Fault;
import org.auricle.hal.sim.Pace;
import org.auricle.hal.sim.SimulatedBoard;

/** A board, and what the firmware cannot learn from it: its name, whether it is real, and what its clocks are worth. */
public final class Platform {
    private final Board board;
    private final String name;
    private final Kind kind;
    private final HostTime time;

    private enum Kind {
        REAL,
        /** Simulated, and as unforgiving as a real chip. */
        REAL_TIME,
        /** The same, but faster: given priority, it could take the whole processor. */
        HURRIED,
        /** Simulated time waits for the reader. */
        WAITING,
        /** As {@link #WAITING} and without faults, so that only the input can lack a sample. */
        FLAWLESS
    }

    /**
     * What a simulated board is given.
     *
     * @param name the input's name, for the recording's header
     * @param clockError the oscillator's error, 0.02 for 2 % fast
     */
    public record Simulation(AnalogInput input, String name, List<Fault> faults, double clockError) {
        private SimulatedBoard.Builder board(Settings settings) {
            // An input brings its own noise, and an ideal chip gives a replayed recording its own codes back.
            return SimulatedBoard.builder(input)
                    .ideal()
                    .twelveLead(settings.montage().isTwelveLead())
                    .oscillatorError(clockError)
                    .faults(faults);
        }

        private Kind waitingKind() {
            return faults.isEmpty() ? Kind.FLAWLESS : Kind.WAITING;
        }
    }

    private Platform(Board board, String name, Kind kind, HostTime time) {
        this.board = board;
        this.name = name;
        this.kind = kind;
        this.time = time;
    }

    /** Opens the bus and pins of this Raspberry Pi. */
    public static Platform pi(Settings settings) throws IOException {
        HostTime time = HostTime.pi();
        return new Platform(PiBoard.open(Wiring.pi(settings)), "Auricle device", Kind.REAL, time);
    }

    /** A simulated board at full speed, dated by its input alone, so that it gives the same bytes every time. */
    public static Platform replaying(Simulation simulation, Settings settings, Optional<LocalDateTime> start) {
        SimulatedBoard.Builder board = simulation.board(settings);
        start.ifPresent(time ->
                board.wallMillisAtFirstSample(time.toInstant(ZoneOffset.UTC).toEpochMilli()));
        HostTime time = start.isPresent() ? HostTime.STATED : HostTime.UNDATED;
        return new Platform(board.build(), simulation.name(), simulation.waitingKind(), time);
    }

    /** A simulated board that starts now. */
    public static Platform simulating(Simulation simulation, Settings settings, Pace pace) {
        SimulatedBoard board = simulation.board(settings).pace(pace).build();
        board.setWallClock(System.currentTimeMillis());
        Kind unforgiving = pace.speed() > 1 ? Kind.HURRIED : Kind.REAL_TIME;
        Kind kind = pace.waitsForReader() ? simulation.waitingKind() : unforgiving;
        return new Platform(board, simulation.name(), kind, HostTime.workstation());
    }

    /** Any simulated board whose time waits for its reader, with no date. */
    public static Platform of(Board board, String name) {
        return new Platform(board, name, Kind.WAITING, HostTime.UNDATED);
    }

    public Board board() {
        return board;
    }

    String name() {
        return name;
    }

    HostTime time() {
        return time;
    }

    boolean simulated() {
        return kind != Kind.REAL;
    }

    /** Whether a frame must be read within 2 ms of real time. */
    boolean isUrgent() {
        return kind == Kind.REAL || kind == Kind.REAL_TIME;
    }

    boolean waitsForReader() {
        return kind == Kind.WAITING || kind == Kind.FLAWLESS;
    }

    /** The driver cannot tell a sample that an input lacks from one that it read too late. */
    String causeOfLoss(String observed) {
        return kind == Kind.FLAWLESS && observed.equals(Gap.OVERRUN) ? Gap.INPUT : observed;
    }
}
