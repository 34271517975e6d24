package org.auricle.tools.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.auricle.firmware.event.Event;
import org.auricle.tools.Auricle;
import org.auricle.tools.JavaProcess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of both links share: two folders, the events heard, and things to close afterwards. */
abstract class LinkFixture implements Receiver.Listener {
    final Queue<Event> heard = new ConcurrentLinkedQueue<>();

    @TempDir
    Path scratch;

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    @Override
    public void event(Event event) {
        heard.add(event);
    }

    Path original() {
        return scratch.resolve("device");
    }

    Path copy() {
        return scratch.resolve("monitor");
    }

    <T extends AutoCloseable> T closeLater(T resource) {
        opened.push(resource);
        return resource;
    }

    /** Starts the command in a process of its own, which adds its output to NAME.out and NAME.err. */
    Process auricle(String name, String... arguments) throws IOException {
        var builder = JavaProcess.of(
                        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), Auricle.class, (Object[]) arguments)
                .redirectErrorStream(false)
                .redirectOutput(Redirect.appendTo(scratch.resolve(name + ".out").toFile()))
                .redirectError(Redirect.appendTo(scratch.resolve(name + ".err").toFile()));
        builder.environment().put("DBUS_SYSTEM_BUS_ADDRESS", bus());
        Process process = builder.start();
        closeLater(() -> process.destroyForcibly().waitFor());
        return process;
    }

    /** The address of this test's own D-Bus, whether or not it has started one. */
    String bus() {
        return "unix:path=" + scratch.resolve("bus");
    }

    String output(String file) throws IOException {
        return Files.readString(scratch.resolve(file));
    }

    static int exitCode(Process process) throws Exception {
        Await.until("the command exits", () -> !process.isAlive());
        return process.exitValue();
    }

    @AfterEach
    void closeAll() throws Exception {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }

    void awaitCaughtUp() throws Exception {
        Await.until(
                "the receiver has caught up",
                () -> ScriptedDevice.messages(copy()).equals(ScriptedDevice.messages(original())));
    }

    /** Ends the recording, and checks that nothing is missing and nothing came twice. */
    void finish(ScriptedDevice device, Receiver receiver) throws Exception {
        device.end();
        assertThat(receiver.await(Await.LIMIT)).as(receiver.state()).isTrue();
        assertThat(ScriptedDevice.messages(copy())).isEqualTo(ScriptedDevice.messages(original()));
        assertThat(heard).containsExactlyInAnyOrderElementsOf(ScriptedDevice.events(original()));
    }
}
