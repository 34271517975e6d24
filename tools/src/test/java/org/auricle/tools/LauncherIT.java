package org.auricle.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's decisions, in a toy checkout with stand-ins for Maven and the JDK. */
class LauncherIT {
    private static final String MAVEN = "echo build >>../builds; sleep 0.3; mkdir -p tools/target; cd tools/target;"
            + " touch auricle-tools-1.jar other.jar; printf %s \"$PWD/other.jar\" >class-path";

    @TempDir
    Path scratch;

    private Path checkout;
    private Path bin;

    @BeforeEach
    void makeAToyCheckout() throws IOException {
        checkout = scratch.resolve("my checkout");
        bin = Files.createDirectories(scratch.resolve("bin"));
        Files.createDirectories(checkout.resolve("tools/src/main/archive/bin"));
        for (String file : List.of("auricle", "pom.xml", "tools/pom.xml", "tools/src/main/archive/bin/auricle")) {
            Files.copy(Path.of(System.getProperty("auricle.root"), file), checkout.resolve(file));
        }
        for (String tool :
                "sh dirname readlink find head mkdir flock rm touch cat tr cp ls mv sleep ln".split(" ", -1)) {
            standIn(tool, "exec /usr/bin/" + tool + " \"$@\"");
        }
        standIn("mvn", MAVEN);
        standIn("javac", "echo javac 17.0.1");
        standIn("java", "for last; do :; done; echo \"ran with $last\"");
    }

    private void standIn(String name, String script) throws IOException {
        assertThat(Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private Process start() throws IOException {
        ProcessBuilder command =
                new ProcessBuilder("/bin/sh", checkout.resolve("auricle").toString(), "a b *");
        command.environment().clear();
        command.environment().put("PATH", bin.toString());
        return command.directory(bin.toFile()).redirectErrorStream(true).start();
    }

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }

    private void assertThatStartsAtOnceBuildOnce() throws IOException {
        for (Process process : List.of(start(), start(), start())) {
            assertThat(output(process)).endsWith("ran with a b *\n");
        }
        assertThat(scratch.resolve("builds")).content().hasLineCount(1);
    }

    @Test
    void buildsOnceAndAgainOnlyAfterAChange() throws IOException {
        assertThatStartsAtOnceBuildOnce();
        assertThat(output(start())).isEqualTo("ran with a b *\n");

        Files.setLastModifiedTime(checkout.resolve("tools/src/main"), FileTime.from(Instant.now()));

        assertThat(output(start())).startsWith("Building");
    }

    @Test
    void buildsOnceWithoutFlockToo() throws IOException {
        Files.delete(bin.resolve("flock"));

        assertThatStartsAtOnceBuildOnce();
    }

    @Test
    void failedBuildShowsWhyAndRunsNothing() throws IOException {
        standIn("mvn", "echo no such artifact; exit 1");

        assertThat(output(start()))
                .contains("no such artifact", "the build failed")
                .doesNotContain("ran with");
    }

    @Test
    void missingToolsAreNamed() throws IOException {
        Files.delete(bin.resolve("mvn"));
        assertThat(output(start())).contains("needs Maven").hasLineCount(1);
        standIn("javac", "echo javac 11.0.2");
        assertThat(output(start())).contains("JDK 17 or later, not javac 11").hasLineCount(1);
        Files.delete(bin.resolve("javac"));
        assertThat(output(start())).contains("needs a JDK").hasLineCount(1);
    }
}
