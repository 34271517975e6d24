package org.auricle.tools.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.Set;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.protocol.Frame;
import org.auricle.tools.Auricle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonitorCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @ParameterizedTest
    @CsvSource({
        "--json, needs one link",
        "--ble --serial=a/b, needs one link",
        "--serial=a/b --device=x, only a BLE link",
        "--serial=a/b --port=8080, Add --web",
        "--serial=a/b --set=serial.baud=7, serial.baud"
    })
    void flagsThatMakeNoSenseAreRefusedBeforeAnythingIsWritten(String flags, String message, @TempDir Path scratch) {
        String[] arguments =
                ("monitor\n--out\n" + scratch.resolve("new") + "\n" + flags.replace(' ', '\n')).split("\n", -1);
        assertThat(Auricle.commandLine().setErr(new PrintWriter(err)).execute(arguments))
                .isEqualTo(2);
        assertThat(err.toString()).contains(message).hasLineCount(1);
        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    void aLongBacklogShowsItsFindingsButNotEveryBeat() {
        Printer printer = new Printer("port", false, new PrintWriter(out), new PrintWriter(err));
        var condition = new Frame.Condition(true, false, 1_800_500, 0, 0, OptionalInt.empty(), Set.of());
        Frame.Status status = new Frame.Status(1, 0, 9, condition, "");
        printer.status(status);

        printer.event(new Event.Beat(500, 400, BeatClass.N, 90));
        printer.event(new Event.Alert(900, EpisodeKind.AV_BLOCK, EpisodeDetail.LONG_PR, 750));
        printer.event(new Event.Beat(1_800_400, 1_800_001, BeatClass.V, 140));
        printer.event(new Event.Notice(1_800_500, Event.Notice.Level.FAULT, "x", "a\u001b[2J"));
        printer.status(status);

        assertThat(out.toString().lines())
                .containsExactly(
                        "  0:00:01.500  ALERT      av-block (long-pr)",
                        "  1:00:00.002  beat       V",
                        "  1:00:01.000  fault      a?[2J");
        assertThat(err.toString()).contains("catching up, at 0:00:01.000 of 1:00:01.000");
    }
}
