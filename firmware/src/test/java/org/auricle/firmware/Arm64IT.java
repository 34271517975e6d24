package org.auricle.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Arm64IT {
    private static final Path ROOT = Path.of(System.getProperty("auricle.root"));
    private static final String RUN =
            "run --simulate builtin --seconds 30 --speed max --print-events --fault self-reset@21 --fault lead-off@24+3";

    @Test
    void theFirmwareGivesTheSameEventsOnArm64(@TempDir Path scratch) throws Exception {
        Finished arm = record(ROOT.resolve(".ci/arm64-java"), scratch.resolve("arm64"));
        Finished host = record(Path.of(System.getProperty("java.home"), "bin", "java"), scratch.resolve("host"));

        assertThat(arm.err()).contains("os.arch = aarch64");
        assertThat(host.output()).contains("\"beat\"", "\"p\"", "\"gap\"", "\"lead-off\"");
        assertThat(arm.output()).isEqualTo(host.output());
    }

    private static Finished record(Path java, Path folder) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                java.toString(),
                "@" + ROOT.resolve("firmware/src/deb/jvm.options"),
                "-XshowSettings:properties",
                "-cp",
                System.getProperty("java.class.path"),
                Firmware.class.getName()));
        command.addAll(List.of(RUN.split(" ")));
        command.addAll(List.of("--out", folder.toString()));
        return Finished.run(command);
    }
}
