package org.auricle.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auricle.firmware.cli.Version;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged archive, unpacked far from the checkout and started through a link, with a bare environment. */
class ArchiveIT {
    @TempDir
    static Path home;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        // The file is named after the version in the pom, so finding it also proves Version.NUMBER.
        String name = "auricle-" + Version.NUMBER;
        Path archive = Path.of(System.getProperty("auricle.root"), "tools", "target", name + ".tar.gz");
        Files.copy(archive, home.resolve("archive.tar.gz"));
        shell("mkdir 'my tools' bin && tar -xzf archive.tar.gz -C 'my tools' && ln -s \"$PWD/my tools/" + name
                + "/bin/auricle\" bin/");
    }

    private static String shell(String script) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder("bash", "-c", script)
                .directory(home.toFile())
                .redirectErrorStream(true);
        command.environment().clear();
        command.environment().put("PATH", home.resolve("bin") + ":/usr/bin:/bin");
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // What a JRE has of the JDK.
        command.environment().put("AURICLE_JAVA_OPTS", "--limit-modules java.se,jdk.httpserver,jdk.unsupported");
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void demoWritesItsReportEvenToAnAccentedFolderInTheCLocale() throws Exception {
        assertThat(shell("out=$(printf 'd\\303\\251mo'); auricle demo --out $out && test -s $out/report.html"))
                .contains("démo/report.html");
    }

    @Test
    void versionAndHelpAreThere() throws Exception {
        assertThat(shell("auricle --version && auricle --help"))
                .startsWith("auricle " + Version.NUMBER)
                .contains("A prototype", "replay");
    }

    @Test
    void bashCompletesOptions() throws Exception {
        assertThat(
                        shell(
                                "source <(auricle completion); COMP_WORDS=(auricle replay --no-r); COMP_CWORD=2;"
                                        + " COMP_LINE='auricle replay --no-r'; _complete_auricle 2>/dev/null; echo \"${COMPREPLY[@]}\""))
                .isEqualTo("--no-report\n");
    }

    @Test
    void missingJavaIsExplained() throws Exception {
        assertThat(shell("! JAVA_HOME=/nowhere auricle demo"))
                .contains("needs Java 17")
                .hasLineCount(1);
    }
}
