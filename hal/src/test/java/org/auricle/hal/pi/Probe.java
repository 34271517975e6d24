package org.auricle.hal.pi;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.StringReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.auricle.hal.HardwareException;

/** Both ends of a test that needs a preloaded library: a child JVM prints what it finds, and the test reads it. */
final class Probe {
    static final Path ROOT = Path.of(System.getProperty("auricle.root", ""));
    static final Path SOURCES = ROOT.resolve("hal/src/test/c");

    private Probe() {}

    /** Runs a command that must succeed, and reads its output as properties. */
    static Properties run(Path scratch, Map<String, String> environment, String... command)
            throws IOException, InterruptedException {
        Path output = scratch.resolve("output");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        String text = Files.readString(output);
        assertThat(process.exitValue()).as(text).isZero();
        Properties findings = new Properties();
        findings.load(new StringReader(text));
        return findings;
    }

    static void print(String name, Object value) {
        System.out.println(name + "=" + value);
    }

    static String failureOf(Runnable action) {
        try {
            action.run();
            return "none";
        } catch (HardwareException e) {
            return e.getMessage();
        }
    }

    /** The heap that one call takes once it is warm. */
    static long bytesAllocatedBy(Runnable action) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int calls = 1000;
        long before = 0;
        for (int call = -calls; call < calls; call++) {
            before = call == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
            action.run();
        }
        return (threads.getCurrentThreadAllocatedBytes() - before) / calls;
    }
}
