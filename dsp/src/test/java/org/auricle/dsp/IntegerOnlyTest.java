package org.auricle.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the byte code: floating point may design tables in a static initializer, and may appear nowhere else. */
class IntegerOnlyTest {
    private static final Pattern FLOATING = Pattern.compile(
            "\\b(float|double)\\b|: [fd](const|load|store|aload|astore|add|sub|mul|div|rem|neg|cmp|return|2)|: [il]2[fd]|\\)[FD]$",
            Pattern.MULTILINE);

    private static List<String> membersWithFloatingPoint(List<String> classFiles) {
        StringWriter text = new StringWriter();
        String[] arguments =
                Stream.concat(Stream.of("-p", "-c"), classFiles.stream()).toArray(String[]::new);
        assertThat(ToolProvider.findFirst("javap")
                        .orElseThrow()
                        .run(new PrintWriter(text), new PrintWriter(text), arguments))
                .isZero();
        return Stream.of(text.toString().split("(?m)^(?= {0,2}\\S)", -1))
                .filter(member -> !member.startsWith("  static {}")
                        && FLOATING.matcher(member).find())
                .map(member -> member.lines().findFirst().orElseThrow())
                .toList();
    }

    private static List<String> classFiles(Class<?> beside, String ending) throws IOException, URISyntaxException {
        try (Stream<Path> files = Files.walk(Path.of(
                beside.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
            return files.map(Path::toString)
                    .filter(name -> name.endsWith(ending))
                    .toList();
        }
    }

    @Test
    void theAnalysisHasNoFloatingPoint() throws IOException, URISyntaxException {
        List<String> classes = classFiles(Analyzer.class, ".class");
        assertThat(classes).hasSizeGreaterThan(50);
        assertThat(membersWithFloatingPoint(classes)).isEmpty();
    }

    @Test
    void theCheckSeesFloatingPointWhereThereIsSome() throws IOException, URISyntaxException {
        assertThat(membersWithFloatingPoint(classFiles(Ecg.class, "Ecg.class")))
                .anyMatch(member -> member.contains("units"));
    }
}
