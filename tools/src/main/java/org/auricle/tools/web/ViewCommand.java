package org.auricle.tools.web;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.auricle.firmware.journal.Recording;
import org.auricle.tools.chart.Review;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code auricle view}. */
@Command(name = "view", description = "Browse a whole recording, beat by beat, in a browser on this computer.")
public final class ViewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The recording folder.")
    private Path folder = Path.of("");

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1. Default: any free one.")
    private int port;

    @Override
    public Integer call() throws IOException {
        try (Recording recording = Recording.open(folder);
                var server = new LoopbackServer(port, routes(recording))) {
            PrintWriter out = spec.commandLine().getOut();
            out.println("Open " + server.address());
            out.println("Ctrl-C stops the viewer.");
            out.flush();
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    private static Map<String, LoopbackServer.Route> routes(Recording recording) throws IOException {
        var viewer = new Viewer(new Review(recording));
        viewer.warmUp();
        return viewer.routes();
    }
}
