package org.auricle.tools.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.event.EventLines;
import org.auricle.firmware.journal.Recording;
import org.junit.jupiter.api.Test;

/** The {@code run} and {@code monitor} commands as processes, over real pseudo-terminals. */
class MonitorIT extends LinkFixture {
    /** At 5, the minute for which the receiver stops takes 12 s, which is past every timeout of the link. */
    private static final String SPEED = System.getProperty("auricle.speed", "5");

    @Test
    void theMonitorEndsWithTheDevicesRecordingWhateverHappensOnTheWay() throws Exception {
        Cable cable = closeLater(new Cable(scratch));
        Process run = run(cable, "100000");
        awaitRecorded(5);

        cable.damageOneIn = 5000;
        cable.plug();
        Process monitor = monitor(cable);
        awaitReceived();

        cable.unplug();
        awaitRecorded(5);
        cable.plug();
        awaitReceived();

        signal("STOP", monitor);
        awaitRecorded(60);
        signal("CONT", monitor);
        awaitReceived();

        monitor.destroyForcibly().waitFor();
        monitor = monitor(cable);
        awaitReceived();
        assertThat(cable.damagedBytes).hasValueGreaterThan(5);
        cable.damageOneIn = 0;

        run.destroyForcibly().waitFor();
        run = run(cable, "10");

        assertThat(exitCode(monitor)).as(output("monitor.err")).isZero();
        assertThat(exitCode(run)).as(output("run.err")).isZero();
        assertThat(ScriptedDevice.messages(copy())).isEqualTo(ScriptedDevice.messages(original()));
        assertThat(ScriptedDevice.events(original()))
                .filteredOn(Event.Gap.class::isInstance)
                .extracting(gap -> ((Event.Gap) gap).cause())
                .containsExactly(Event.Gap.RESTART);
        assertThat(Files.readAllLines(copy().resolve("events.jsonl")))
                .isEqualTo(ScriptedDevice.events(original()).stream()
                        .map(EventLines::line)
                        .toList());
        assertThat(copy().resolve("summary.json")).isNotEmptyFile();
        assertThat(copy().resolve("report.html")).isNotEmptyFile();
        assertThat(output("monitor.out")).contains("GAP", "finished");
    }

    @Test
    void theTimeAndThePagesMarkReachTheDeviceAndAStoppedMonitorLeavesItsResults() throws Exception {
        Cable cable = closeLater(new Cable(scratch));
        cable.plug();
        ScriptedDevice device = closeLater(ScriptedDevice.serial(original(), cable.deviceEnd, false));
        device.record(3);
        Process monitor = auricle(
                "monitor",
                "monitor",
                "--serial",
                cable.monitorEnd,
                "--out",
                copy().toString(),
                "--json",
                "--no-report",
                "--web",
                "--set-time");
        awaitCaughtUp();
        Await.until("the time is set", () -> device.timeSetMillis > 0);
        URI page = URI.create(output("monitor.err").replaceAll("(?s).*Live page: (\\S+).*", "$1"));
        HttpRequest mark = HttpRequest.newBuilder(page.resolve("mark"))
                .header("Origin", "http://" + page.getAuthority())
                .POST(BodyPublishers.noBody())
                .build();
        HttpClient.newHttpClient().send(mark, BodyHandlers.discarding());
        Await.until(
                "the mark comes back",
                () -> ScriptedDevice.events(copy()).stream().anyMatch(Event.Mark.class::isInstance));

        monitor.destroy();
        exitCode(monitor);

        assertThat(output("monitor.out")).hasLineCount(4).isEqualTo(output("monitor/events.jsonl"));
        assertThat(copy().resolve("report.html")).doesNotExist();
    }

    private Process run(Cable cable, String seconds) throws IOException {
        return auricle(
                "run",
                "run",
                "--simulate",
                "builtin",
                "--seconds",
                seconds,
                "--speed",
                SPEED,
                "--serial",
                cable.deviceEnd,
                "--out",
                original().toString());
    }

    private Process monitor(Cable cable) throws IOException {
        return auricle("monitor", "monitor", "--serial", cable.monitorEnd, "--out", copy().toString());
    }

    private static void signal(String name, Process process) throws Exception {
        assertThat(exitCode(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start()))
                .isZero();
    }

    private void awaitRecorded(int moreSeconds) throws Exception {
        long target = length(original()) + (long) moreSeconds * Signals.SAMPLE_RATE;
        Await.until("the device has recorded on", () -> length(original()) >= target);
    }

    private void awaitReceived() throws Exception {
        long target = length(original());
        Await.until("the monitor has caught up", () -> length(copy()) > target);
    }

    private static long length(Path folder) throws IOException {
        if (!Recording.exists(folder)) {
            return 0;
        }
        try (Recording recording = Recording.open(folder)) {
            return recording.length();
        }
    }
}
