package org.auricle.hal.pi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auricle.hal.pi.Probe.print;

import com.pi4j.boardinfo.datareader.CpuInfoReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.auricle.hal.Board;
import org.auricle.hal.EdgeSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole back end, with Pi4J's and JNA's arm64 native code, under qemu-user against both stand-ins. */
class PiBoardIT {
    private static final long TIMEOUT_NANOS = 50_000_000;
    private static final String ZERO_2_W = "Revision\t: 902120\n";

    private static Properties found;

    @BeforeAll
    static void probe(@TempDir Path scratch) throws Exception {
        String library = scratch.resolve("stand-in.so").toString();
        Probe.run(
                scratch,
                Map.of(),
                "aarch64-linux-gnu-gcc",
                "-shared",
                "-fPIC",
                "-o",
                library,
                Probe.SOURCES.resolve("spidev.c").toString(),
                Probe.SOURCES.resolve("gpiod.c").toString());
        found = Probe.run(
                scratch,
                Map.of("QEMU_SET_ENV", "LD_PRELOAD=" + library),
                Probe.ROOT.resolve(".ci/arm64-java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                Files.writeString(scratch.resolve("cpuinfo"), ZERO_2_W).toString());
    }

    @Test
    void aWaitTakesAllQueuedEdgesAndGivesTheNewestOnTheBoardsClock() {
        assertThat(found)
                .containsEntry("first", "EDGE")
                .containsEntry("stampedWhenRaised", "true")
                .containsEntry("second", "TIMEOUT")
                .containsEntry("waitedOutTimeout", "true");
    }

    @Test
    void theButtonIsPulledUpAndTheLedIsDriven() {
        assertThat(found).containsEntry("released", "false").containsEntry("pressed", "true");
    }

    @Test
    void theBusIsInModeOne() {
        assertThat(found).containsEntry("spi", "01081401");
    }

    @Test
    void anEdgeAndItsTransferAllocateNothing() {
        assertThat(found).containsEntry("bytes", "0");
    }

    @Test
    void whatIsMissingOrTakenIsNamedAndLeavesNothingClaimed() {
        assertThat(found.getProperty("noPi")).contains("not a Raspberry Pi", "--simulate");
        assertThat(found.getProperty("taken")).contains("GPIO 5", "busy", "systemctl stop auricle");
        assertThat(found).containsEntry("reopened", "none");
    }

    static final class Child {
        private Child() {}

        private static void examine(Board board) {
            EdgeSource edges = board.dataReady();
            long before = board.clock().nanos();
            board.reset().set(true);
            long after = board.clock().nanos();
            print("first", edges.await(TIMEOUT_NANOS));
            print("stampedWhenRaised", before <= edges.edgeNanos() && edges.edgeNanos() <= after);
            before = board.clock().nanos();
            print("second", edges.await(TIMEOUT_NANOS));
            print("waitedOutTimeout", board.clock().nanos() - before >= TIMEOUT_NANOS);

            print("released", board.button().isActive());
            board.led().set(true);
            print("pressed", board.button().isActive());

            print("spi", SpiDeviceIT.Child.exchange(board.spi(), "f0000000"));
            byte[] bytes = new byte[29];
            byte[] received = new byte[29];
            print("bytes", Probe.bytesAllocatedBy(() -> {
                board.reset().set(true);
                edges.await(TIMEOUT_NANOS);
                board.spi().transfer(bytes, received, bytes.length);
            }));
        }

        private static String failureToOpen(PiWiring wiring) {
            return Probe.failureOf(() -> PiBoard.open(wiring).close());
        }

        public static void main(String[] args) {
            print("noPi", failureToOpen(PiWiring.DEFAULT));
            CpuInfoReader.setCpuInfoFilePath(args[0]);
            print("taken", failureToOpen(new PiWiring(0, 0, 2_000_000, 17, 27, 22, 23, 5)));
            try (Board board = PiBoard.open(PiWiring.DEFAULT)) {
                examine(board);
            }
            print("reopened", failureToOpen(PiWiring.DEFAULT));
        }
    }
}
