package org.auricle.tools.replay;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.auricle.tools.Auricle;
import org.auricle.tools.JavaProcess;
import org.auricle.tools.patient.Scenario;
import org.auricle.tools.patient.SimulatedPatient;
import org.auricle.tools.signal.Resampler;
import org.auricle.tools.wfdb.WfdbWriter;

/**
 * Times {@code replay --no-report} of a 360 Hz WFDB record of the simulated patient, from the start of its JVM to the
 * end. Arguments: a scratch folder, and the lengths in hours (default 2.4 and 24). Linux only.
 */
final class ReplayBenchmark {
    /** As in the start script. */
    private static final List<String> JVM_FLAGS = List.of("-XX:+UseSerialGC", "-Xmn24m", "-XX:-UsePerfData");

    private ReplayBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scratch = Files.createDirectories(Path.of(args[0]));
        for (String hours : args.length > 1 ? List.of(args).subList(1, args.length) : List.of("2.4", "24")) {
            Path record = scratch.resolve("hours_" + hours.replace('.', '_') + ".hea");
            if (!Files.exists(record)) {
                var patient = new SimulatedPatient(Scenario.demo().lasting(Double.parseDouble(hours) * 3600), 0);
                WfdbWriter.write(record, Resampler.to(360, patient), 16, 5, List.of());
            }
            Object[] replay = {"replay", record, "--no-report", "--overwrite", "--out", scratch.resolve("out")};
            if (JavaProcess.of(JVM_FLAGS, Measured.class, replay)
                            .inheritIO()
                            .start()
                            .waitFor()
                    != 0) {
                System.exit(1);
            }
        }
    }

    /** The command, and then what it cost. */
    static final class Measured {
        private Measured() {}

        public static void main(String[] args) throws IOException {
            int exitCode = Auricle.commandLine().execute(args);
            Duration cpu = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
            String peak = Files.readString(Path.of("/proc/self/status")).replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1");
            System.out.printf(
                    "  %.1f s, %.1f s of CPU, %d MB resident at most%n",
                    ManagementFactory.getRuntimeMXBean().getUptime() / 1e3,
                    cpu.toMillis() / 1e3,
                    Long.parseLong(peak) / 1024);
            System.exit(exitCode);
        }
    }
}
