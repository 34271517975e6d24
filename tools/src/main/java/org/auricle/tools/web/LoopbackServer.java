package org.auricle.tools.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.auricle.config.BadInputException;

/**
 * Serves a few routes to the local browser and to no other site.
 *
 * <p>Every path starts with a random token, which other users and pages cannot know. The Host check stops a name that
 * was rebound to loopback, and the Origin check stops a page that has learnt the address.
 */
final class LoopbackServer implements AutoCloseable {
    /** Answers one method and path, such as {@code POST /mark}. */
    interface Route {
        Reply answer(Query query) throws IOException;
    }

    /** Any port, so that the page also works through an SSH tunnel. */
    private static final Pattern LOOPBACK_HOST = Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d{1,5})?");

    private static final String POLICY = "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; "
            + "style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final int TOKEN_BYTES = 16;
    private static final int THREADS = 4;

    private final Map<String, Route> routes;
    private final String prefix;
    private final HttpServer server;
    private final ExecutorService threads;

    /** Starts listening; port 0 takes a free one. */
    LoopbackServer(int port, Map<String, Route> routes) throws IOException {
        if (port < 0 || port > 65_535) {
            throw new BadInputException("Port " + port + " does not exist. Give 1 to 65535, or 0 for any free port.");
        }
        this.routes = Map.copyOf(routes);
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        prefix = "/" + HexFormat.of().formatHex(token);
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (BindException e) {
            throw new BadInputException(
                    "Cannot listen on port " + port + ": " + e.getMessage() + ". Give another, or 0 for any free port.",
                    e);
        }
        threads = Executors.newFixedThreadPool(THREADS);
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + prefix + "/");
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = answer(exchange);
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", reply.type() + "; charset=utf-8");
            headers.set("Content-Security-Policy", POLICY);
            headers.set("Cross-Origin-Resource-Policy", "same-origin");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Referrer-Policy", "same-origin");
            headers.set("Cache-Control", "no-store");
            if (exchange.getRequestMethod().equals("HEAD")) {
                exchange.sendResponseHeaders(reply.status(), -1);
                return;
            }
            byte[] body = reply.body().getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(reply.status(), body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private Reply answer(HttpExchange exchange) {
        String path = exchange.getRequestURI().getRawPath();
        if (!isFromOwnPage(exchange) || !hasToken(path)) {
            return Reply.text(403, "Open the whole address that auricle printed, in a browser on the same computer.");
        }
        Route route = routes.get(exchange.getRequestMethod() + " " + path.substring(prefix.length()));
        if (route == null) {
            return Reply.text(404, "There is no such page. The address ends with a slash.");
        }
        try {
            return route.answer(new Query(exchange.getRequestURI().getRawQuery()));
        } catch (BadInputException e) {
            return Reply.text(400, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException e) {
            return Reply.text(500, "The recording could not be read: " + e);
        }
    }

    private static boolean isFromOwnPage(HttpExchange exchange) {
        String host = exchange.getRequestHeaders().getFirst("Host");
        if (host == null || !LOOPBACK_HOST.matcher(host).matches()) {
            return false;
        }
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        return origin == null ? exchange.getRequestMethod().equals("GET") : origin.equals("http://" + host);
    }

    private boolean hasToken(String path) {
        return path.length() >= prefix.length()
                && MessageDigest.isEqual(
                        path.substring(0, prefix.length()).getBytes(StandardCharsets.UTF_8),
                        prefix.getBytes(StandardCharsets.UTF_8));
    }
}
