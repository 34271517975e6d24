package org.auricle.tools.leads;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.auricle.config.BadInputException;
import org.auricle.tools.html.Template;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a verb's findings go, as a mixin. */
final class Output {
    private static final Pattern LINE = Pattern.compile("(.{1,110})(?: +|$)");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--json", order = 100, description = "Print the figures as JSON.")
    private boolean json;

    @Option(names = "--html", order = 101, paramLabel = "FILE", description = "Write tables and pictures as one page.")
    private @Nullable Path html;

    @Option(names = "--svg", order = 102, paramLabel = "DIR", description = "Write each picture as an SVG file.")
    private @Nullable Path svgFolder;

    @Option(
            names = "--overwrite",
            order = 103,
            description = "Replace a file of settings or signals that exists. Pages and pictures always are replaced.")
    private boolean overwrite;

    void deliver(Findings findings) throws IOException {
        if (html != null) {
            if (!html.toString().matches("(?is).*\\.html?")) {
                refuseToReplace(html);
            }
            write(html, Template.of(Output.class, "findings.html").page(findings.title(), findings));
        }
        if (svgFolder != null) {
            for (Findings.Picture picture : findings.pictures()) {
                write(svgFolder.resolve(picture.name() + ".svg"), picture.svg());
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println(json ? json(findings) : text(findings));
        out.flush();
    }

    /** Writes a file that may be somebody's own work if it exists. */
    void writeNew(Path file, String text) throws IOException {
        refuseToReplace(file);
        write(file, text);
    }

    private void refuseToReplace(Path file) {
        if (Files.exists(file) && !overwrite) {
            throw new BadInputException(file + ": exists already; choose another name, or give --overwrite");
        }
    }

    private static void write(Path file, String text) throws IOException {
        Path folder = file.toAbsolutePath().resolveSibling("").normalize();
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.writeString(file, text);
    }

    private static String text(Findings findings) {
        StringBuilder text = new StringBuilder(findings.title()).append("\n\n");
        findings.notes().forEach(note -> text.append(LINE.matcher(note).replaceAll("$1\n")));
        findings.tables().forEach(table -> text.append('\n').append(table.text()));
        return text.toString()
                .replaceAll("[\\p{Cc}&&[^\\n]]", "?")
                .replace("\n\n\n", "\n\n")
                .strip();
    }

    private static String json(Findings findings) throws IOException {
        SixDigits numbers = new SixDigits();
        return new ObjectMapper()
                .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .registerModule(
                        new SimpleModule().addSerializer(Double.class, numbers).addSerializer(double.class, numbers))
                .writerWithDefaultPrettyPrinter()
                .writeValueAsString(findings.json());
    }

    /** Rounds numbers, and writes null for those that JSON has no spelling for. */
    private static final class SixDigits extends JsonSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator json, SerializerProvider provider) throws IOException {
            if (Double.isFinite(value)) {
                json.writeNumber(new BigDecimal(value, new MathContext(6)).doubleValue());
            } else {
                json.writeNull();
            }
        }
    }
}
