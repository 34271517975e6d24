package org.auricle.tools.web;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.auricle.tools.chart.Review;
import org.auricle.tools.html.Template;
import org.jspecify.annotations.Nullable;

/** A page on loopback that follows a recording while it is written. It reads the folder only while a browser asks. */
public final class LivePage implements AutoCloseable {
    private static final Template PAGE = Template.of(LivePage.class, "live.html");

    record State(String link, LiveFeed.@Nullable Snapshot now) {}

    private final LiveFeed feed;
    private final LoopbackServer server;

    private LivePage(Path folder, int port, BooleanSupplier mark, Supplier<String> linkState) throws IOException {
        var source = new LiveFeed(folder);
        feed = source;
        Map<String, String> model = Map.of("style", Review.STYLE + Template.resource(LivePage.class, "screen.css"));
        server = new LoopbackServer(
                port,
                Map.of(
                        "GET /", query -> Reply.html(PAGE.page("Auricle live", model)),
                        "GET /live.js", query -> Reply.script("live.js"),
                        "GET /state", query -> Reply.json(new State(linkState.get(), source.now())),
                        "POST /mark",
                                query -> mark.getAsBoolean()
                                        ? Reply.text(200, "Mark sent.")
                                        : Reply.text(503, "The mark could not be sent to the device.")));
    }

    /**
     * Starts serving. Both callbacks are called on the server's threads.
     *
     * @param folder the recording folder, which need not exist yet
     * @param port on 127.0.0.1, or 0 for any free one
     * @param mark asks the device for a mark, and says whether it could
     * @param linkState a few words on the link to the device
     */
    public static LivePage start(Path folder, int port, BooleanSupplier mark, Supplier<String> linkState)
            throws IOException {
        return new LivePage(folder, port, mark, linkState);
    }

    /** The address to open. It holds the secret that keeps other sites out. */
    public URI address() {
        return server.address();
    }

    @Override
    public void close() throws IOException {
        server.close();
        feed.close();
    }
}
