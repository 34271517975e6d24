package org.auricle.tools.leads;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.auricle.firmware.cli.Commands;

/** One run of {@code auricle leads}. */
record Run(int exit, String out, String err) {
    /** Each argument is a word or a list of words. */
    static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Commands.of(new LeadsCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Arrays.stream(arguments)
                        .flatMap(argument -> argument instanceof List<?> words ? words.stream() : Stream.of(argument))
                        .map(String::valueOf)
                        .toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }

    JsonNode json() throws IOException {
        assertThat(exit).as(err).isZero();
        return new ObjectMapper().readTree(out);
    }

    void assertRefused(String cause) {
        assertThat(err).contains(cause).hasLineCount(1);
        assertThat(exit).isEqualTo(2);
        assertThat(out).isEmpty();
    }
}
