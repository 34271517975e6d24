package org.auricle.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A system command that has run to its end. */
record Finished(int exitCode, String out, String err) {
    static Finished run(String... command) throws IOException, InterruptedException {
        return run(List.of(command));
    }

    static Finished run(List<String> command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("auricle", ".out");
        Path err = Files.createTempFile("auricle", ".err");
        Process process = new ProcessBuilder(command)
                .directory(out.getRoot().toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return new Finished(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** The output of a command that has to succeed. */
    String output() {
        assertThat(exitCode).as(out + err).isZero();
        return out;
    }
}
