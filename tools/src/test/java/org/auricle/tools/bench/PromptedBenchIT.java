package org.auricle.tools.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.auricle.firmware.device.LiveDevice;
import org.auricle.firmware.device.Platform;
import org.auricle.firmware.device.Wiring;
import org.auricle.hal.sim.AnalogInput;
import org.auricle.hal.sim.Pace;
import org.auricle.hal.sim.SimulatedBoard;
import org.auricle.tools.Auricle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The bench on one end of a pseudo-terminal pair, the live firmware on the other, and an engineer who is a stream. */
@Timeout(300)
class PromptedBenchIT {
    private static final int SPEED = 25;

    private final StringWriter out = new StringWriter();
    private final StringWriter prompts = new StringWriter();
    private final InputStream realInput = System.in;
    private final Simulator simulator = new Simulator();
    private Process socat;
    private LiveDevice device;
    private FutureTask<Void> running;

    @TempDir
    Path folder;

    @BeforeEach
    void startDevice() throws Exception {
        Path devicePort = folder.resolve("device-port");
        socat = new ProcessBuilder(
                        "socat",
                        "pty,raw,echo=0,link=" + devicePort,
                        "pty,raw,echo=0,link=" + folder.resolve("bench-port"))
                .start();
        while (!Files.exists(devicePort) || !Files.exists(folder.resolve("bench-port"))) {
            assertThat(socat.waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
        }
        Settings settings = Settings.defaults()
                .with(Keys.SERIAL_PORT, devicePort.toString())
                .with(Keys.SERIAL_BAUD, 4_000_000);
        SimulatedBoard board = SimulatedBoard.builder(simulator)
                .oscillatorError(simulator.frontEnd.oscillatorError())
                .pace(Pace.patient(SPEED))
                .build();
        device = new LiveDevice(
                Platform.of(board, "<unit 7>"),
                settings,
                Wiring.links(settings, false),
                folder.resolve("device"),
                Long.MAX_VALUE,
                event -> {});
        running = new FutureTask<>(() -> {
            device.run();
            return null;
        });
        new Thread(running).start();
    }

    @AfterEach
    void stopDevice() throws Exception {
        System.setIn(realInput);
        try {
            device.stop(false);
            running.get();
            device.close();
        } finally {
            socat.destroy();
        }
    }

    @Test
    void anEngineerWhoFollowsThePromptsGetsAPass() throws IOException {
        answer(() -> {
            simulator.set(asked());
            return "";
        });
        assertThat(bench("noise,gain,pulse,lead-off")).as(prompts + "\n" + out).isZero();
        assertThat(prompts.toString()).contains("Gain, setting 1 of 1", "Disconnect the P-lead's positive electrode");
        assertThat(verdicts()).containsExactly("pass", "pass", "pass", "pass", "pass");
        assertThat(folder.resolve("out/bench.html")).content().contains("&lt;unit 7&gt;", "The chip was simulated");
    }

    @Test
    void aSettingNotMadeFailsAndWhatIsSkippedIsIncomplete() throws IOException {
        Iterator<String> answers = List.of("what?", "s", "", "q").iterator();
        answer(answers::next);
        assertThat(bench("noise,gain,pulse,timing")).isEqualTo(1);
        assertThat(verdicts()).containsExactly("fail", "incomplete", "fail", "incomplete", "incomplete");
    }

    @Test
    void whenTheDeviceStopsWhatWasMeasuredIsStillReported() throws IOException {
        answer(() -> {
            if (asked().label().equals("2 mV, 5 Hz")) {
                device.stop(true);
            }
            return "";
        });
        assertThat(bench("noise,gain")).isEqualTo(1);
        assertThat(prompts.toString()).contains("the device ended its recording");
        assertThat(verdicts()).containsExactly("incomplete", "pass", "incomplete");
    }

    @Test
    void aSilentDeviceIsGivenUpOn() throws Exception {
        device.stop(false);
        running.get();
        assertThat(bench("gain", "--patience", "1")).isEqualTo(1);
        assertThat(prompts.toString()).contains("no samples for 1 s", "Check the link");
    }

    /** The stimulus that the latest prompt describes. */
    private Stimulus asked() {
        String text = prompts.toString();
        return Procedure.all(true).stream()
                .flatMap(procedure -> procedure.stimuli().stream())
                .max(Comparator.comparingInt(stimulus -> text.lastIndexOf("  " + stimulus.instruction() + "\n")))
                .orElseThrow();
    }

    /** Gives one line each time the bench waits for one. */
    private static void answer(Supplier<String> lines) {
        System.setIn(new InputStream() {
            @Override
            public int read(byte[] buffer, int offset, int length) {
                byte[] line = (lines.get() + "\n").getBytes(StandardCharsets.UTF_8);
                System.arraycopy(line, 0, buffer, offset, line.length);
                return line.length;
            }

            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }
        });
    }

    private List<String> verdicts() throws IOException {
        return new ObjectMapper().readTree(out.toString()).findValuesAsText("verdict");
    }

    private int bench(String procedures, String... more) {
        Stream<String> args = Stream.of(
                "bench",
                "--json",
                "--only",
                procedures,
                "--serial",
                folder.resolve("bench-port").toString(),
                "--out",
                folder.resolve("out").toString());
        return Auricle.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(prompts))
                .execute(Stream.concat(args, Stream.of(more)).toArray(String[]::new));
    }

    /** An ECG simulator that plays its setting until it is given another. */
    private static final class Simulator implements AnalogInput {
        final SimulatedFrontEnd frontEnd = new SimulatedFrontEnd(Set.of());
        private volatile Generator generator = Generator.of(seconds -> 0);
        private long sample;

        void set(Stimulus stimulus) {
            generator = stimulus.generator();
        }

        @Override
        public int next(double[] microvolts) {
            return frontEnd.convey(generator, sample++, microvolts);
        }
    }
}
