package org.auricle.tools.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.auricle.tools.summary.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code auricle report}. */
@Command(name = "report", description = "Write a recording's Holter report, report.html, and its summary.json.")
public final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The recording folder.")
    private Path folder = Path.of("");

    @Option(names = "--json", description = "Print the summary as JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Summary summary = Report.write(folder);
        PrintWriter out = spec.commandLine().getOut();
        out.print(json ? summary.json() : summary.text() + "Report     " + folder.resolve(Report.FILE) + "\n");
        out.flush();
        return 0;
    }
}
