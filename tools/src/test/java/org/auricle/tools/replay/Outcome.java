package org.auricle.tools.replay;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.auricle.tools.Auricle;

/** What one call of the command gave. */
record Outcome(int exitCode, String out, String err) {
    static Outcome of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Auricle.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(exitCode, out.toString(), err.toString());
    }
}
