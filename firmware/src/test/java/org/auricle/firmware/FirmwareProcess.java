package org.auricle.firmware;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The device's command in a process of its own. */
final class FirmwareProcess {
    private FirmwareProcess() {}

    /** {@code run --simulate builtin --out FOLDER} and more arguments, with standard error merged into the output. */
    static ProcessBuilder simulating(List<String> jvmFlags, Path folder, String... more) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmFlags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Firmware.class.getName()));
        command.addAll(List.of("run", "--simulate", "builtin", "--out", folder.toString()));
        command.addAll(List.of(more));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }

    static ProcessBuilder simulating(Path folder, String... more) {
        return simulating(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), folder, more);
    }

    /** Reads until a line holds {@code words}, and returns that line. */
    static String awaitLine(Process process, String words) throws IOException {
        BufferedReader output = process.inputReader();
        StringBuilder seen = new StringBuilder();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.contains(words)) {
                return line;
            }
            seen.append(line).append('\n');
        }
        throw new AssertionError("no line held '" + words + "' in:\n" + seen);
    }
}
