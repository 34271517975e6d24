package org.auricle.firmware;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real libsystemd, with socat listening in systemd's place. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WatchdogIT {
    @Test
    void systemdHearsThatTheFirmwareIsReadyAndThenThatItLives(@TempDir Path scratch) throws Exception {
        Path socket = scratch.resolve("notify");
        Process systemd = new ProcessBuilder("socat", "-u", "UNIX-RECV:" + socket, "STDOUT").start();
        ProcessBuilder command = FirmwareProcess.simulating(scratch.resolve("recording"));
        command.environment().put("NOTIFY_SOCKET", socket.toString());
        try {
            while (!Files.exists(socket)) {
                Thread.sleep(10);
            }
            Process firmware = command.start();
            try {
                String expected = "READY=1WATCHDOG=1WATCHDOG=1";
                assertThat(new String(systemd.getInputStream().readNBytes(expected.length()), US_ASCII))
                        .isEqualTo(expected);
            } finally {
                firmware.destroyForcibly().waitFor();
            }
        } finally {
            systemd.destroy();
        }
    }
}
