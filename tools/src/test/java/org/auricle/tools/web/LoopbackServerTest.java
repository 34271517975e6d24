package org.auricle.tools.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.auricle.config.BadInputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LoopbackServerTest {
    private final AtomicInteger commands = new AtomicInteger();
    private LoopbackServer server;
    private String root;
    private String host;

    @BeforeEach
    void start() throws IOException {
        server = new LoopbackServer(
                0,
                Map.of(
                        "GET /", query -> Reply.text(200, "secret"),
                        "GET /number", query -> Reply.json(query.number("n", 0, 9)),
                        "POST /mark", query -> Reply.json(commands.incrementAndGet())));
        root = server.address().getPath();
        host = "Host: " + server.address().getAuthority();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** A plain socket to the server under test, since HTTP clients do not let a caller choose the Host header. */
    private String send(String request, String... headers) throws IOException {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        try (var socket = new Socket(loopback, server.address().getPort())) {
            String text = request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void itsOwnPageCanReadAndCommand() throws IOException {
        assertThat(send("GET " + root, host)).contains("frame-ancestors 'none'").endsWith("secret");
        assertThat(send(
                        "POST " + root + "mark",
                        host,
                        "Origin: http://" + server.address().getAuthority()))
                .startsWith("HTTP/1.1 200");
        assertThat(commands).hasValue(1);
    }

    @Test
    void aWrongTokenHostOrOriginGetsNothing() throws IOException {
        assertThat(new String[] {
                    send("GET /", host),
                    send("GET /" + "0".repeat(32) + "/", host),
                    send("GET " + root, "Host: elsewhere.invalid"),
                    send("GET " + root, "Host: localhost.elsewhere.invalid"),
                    send("GET " + root, host, "Origin: http://elsewhere.invalid"),
                    send("POST " + root + "mark", host),
                    send("POST " + root + "mark", host, "Origin: null"),
                    send("POST " + root + "mark", host, "Origin: http://127.0.0.1")
                })
                .allSatisfy(
                        reply -> assertThat(reply).startsWith("HTTP/1.1 403").doesNotContain("secret"));
        assertThat(send("GET " + root + "mark", host)).startsWith("HTTP/1.1 404");
        assertThat(commands).hasValue(0);
    }

    @Test
    void aBadNumberIsRefusedWithWhatIsAllowed() throws IOException {
        for (String query : new String[] {"", "?n=NaN", "?n=10", "?n=x"}) {
            assertThat(send("GET " + root + "number" + query, host))
                    .startsWith("HTTP/1.1 400")
                    .contains("from 0.0 to 9.0");
        }
    }

    @Test
    void aPortThatIsTakenGetsAMessage() {
        int port = server.address().getPort();

        assertThatThrownBy(() -> new LoopbackServer(port, Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("port " + port);
    }
}
