package org.auricle.firmware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auricle.firmware.Finished.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.auricle.firmware.cli.Version;
import org.auricle.firmware.journal.Recording;
import org.junit.jupiter.api.Test;

/** Installs the package for real, as root, and takes it off again. */
class PackageIT {
    private static final String PACKAGE = Path.of(
                    System.getProperty("auricle.root"), "firmware/target/auricle_" + Version.NUMBER + "_all.deb")
            .toString();
    private static final Path UNIT = Path.of("/lib/systemd/system/auricle.service");
    private static final Path ENABLED = Path.of("/etc/systemd/system/multi-user.target.wants/auricle.service");
    private static final Path SETTINGS = Path.of("/etc/auricle/auricle.toml");
    private static final Path STATE = Path.of("/var/lib/auricle");
    private static final Path RECORDING = STATE.resolve("recording");
    private static final Path LOGS = Path.of("/var/log/auricle");

    @Test
    void itHoldsTheFirmwareAlone() throws Exception {
        assertThat(run("dpkg-deb", "--contents", PACKAGE).output())
                .contains("auricle-firmware", "auricle-dsp")
                .doesNotContain("auricle-tools", "junit", "mockito");
    }

    @Test
    void itInstallsRecordsUpgradesAndPurges() throws Exception {
        assertThat(Files.exists(STATE) || Files.exists(SETTINGS))
                .as("Auricle is installed here, and this test would remove it with its recordings")
                .isFalse();
        try {
            run("dpkg", "--install", PACKAGE).output();
            assertThat(run("systemd-analyze", "verify", UNIT.toString())).satisfies(verified -> {
                assertThat(verified.exitCode()).isZero();
                assertThat(verified.err()).doesNotContain("auricle");
            });
            assertThat(ENABLED).isSymbolicLink();
            assertThat(asServiceUser("auricle selftest --simulate")).contains("passed");
            recordsWithTheUnitsCommand();
            upgradeKeepsTheSettings();
            purgeKeepsOnlyTheRecording();
        } finally {
            run("dpkg", "--purge", "auricle");
            run("rm", "-rf", STATE.toString());
            run("deluser", "--system", "auricle");
        }
    }

    private static void recordsWithTheUnitsCommand() throws IOException, InterruptedException {
        String command = Files.readAllLines(UNIT).stream()
                .filter(line -> line.startsWith("ExecStart="))
                .findFirst()
                .orElseThrow()
                .substring("ExecStart=".length());

        assertThat(asServiceUser(command + " --simulate builtin --seconds 30 --speed max --print-events"))
                .contains("\"beat\"");
        assertThat(Files.getOwner(RECORDING).getName()).isEqualTo("auricle");
        assertThat(LOGS).isNotEmptyDirectory();
        assertThat(run("runuser", "-u", "nobody", "--", "ls", RECORDING.toString())
                        .exitCode())
                .isNotZero();
    }

    private static void upgradeKeepsTheSettings() throws IOException, InterruptedException {
        Files.writeString(SETTINGS, "chip.gain = 4\n", StandardOpenOption.APPEND);

        run("dpkg", "--install", PACKAGE).output();

        assertThat(asServiceUser("auricle settings --config " + SETTINGS)).contains("gain = 4");
    }

    private static void purgeKeepsOnlyTheRecording() throws IOException, InterruptedException {
        assertThat(run("dpkg", "--purge", "auricle").output()).contains("were kept");

        assertThat(Recording.exists(RECORDING)).isTrue();
        assertThat(SETTINGS).doesNotExist();
        assertThat(LOGS).doesNotExist();
        assertThat(Files.exists(ENABLED, LinkOption.NOFOLLOW_LINKS)).isFalse();
    }

    private static String asServiceUser(String command) throws IOException, InterruptedException {
        return run("runuser", "-u", "auricle", "--", "env", "PATH=/usr/bin:/bin", "sh", "-c", command)
                .output();
    }
}
