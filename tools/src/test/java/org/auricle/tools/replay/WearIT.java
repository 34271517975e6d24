package org.auricle.tools.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.auricle.tools.JavaProcess;
import org.auricle.tools.patient.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WearIT {
    @Test
    void hoursInASmallHeapEndAsRightAndAsLeanAsTheyBegan(@TempDir Path folder) throws Exception {
        long period = Math.round(4 * Scenario.demo().seconds());
        Process wear = JavaProcess.of(List.of("-XX:+UseSerialGC", "-Xmx32m"), WearBenchmark.class, folder, period)
                .start();

        String table = new String(wear.getInputStream().readAllBytes(), UTF_8);

        assertThat(wear.waitFor()).as(table).isZero();
    }
}
