package org.auricle.firmware.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.auricle.firmware.event.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalServiceTest {
    private Rig rig;
    private TerminalService service;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        rig = new Rig(folder);
        service = new TerminalService(rig.present, rig.gate);
    }

    @AfterEach
    void close() throws IOException {
        service.close();
        rig.close();
    }

    @Test
    void eventsComeUnaskedWithTheirNumbersUntilTheEnd() throws Exception {
        rig.beats(1, 250);
        assertThat(type(""))
                .containsExactly(
                        "{\"type\":\"beat\",\"t\":0.500,\"class\":\"N\",\"width_ms\":90,\"at\":0.500,\"number\":2}");
        assertThat(service.progress()).isEqualTo(Service.Progress.RECEIVING);
        rig.journal.end(Event.End.FINISHED);
        assertThat(type("")).singleElement().asString().contains("\"end\"");
        assertThat(service.progress()).isEqualTo(Service.Progress.COMPLETE);
    }

    @Test
    void commandsWorkAsPeopleTypeThem() throws Exception {
        assertThat(type(" Marx\bk \r\n")).singleElement().asString().contains("\"outcome\":\"done\"");
        assertThat(type("mark\r")).singleElement().asString().contains("too-soon");
        assertThat(type("time 2030-01-31t13:00+01:00\n")).hasSize(1);
        assertThat(type("time noon\n")).singleElement().asString().contains("\"help\"");
        assertThat(rig.marks).isEqualTo(1);
        assertThat(rig.timesSet)
                .containsExactly(Instant.parse("2030-01-31T12:00:00Z").toEpochMilli());
    }

    @Test
    void statusLeavesOutARateThatIsNotKnown() throws Exception {
        assertThat(type("status\n").get(0)).contains("\"contact\":true").doesNotContain("rate_bpm");
        rig.beats(3, 400);
        assertThat(type("status\n").get(0)).contains("\"rate_bpm\":75");
    }

    @Test
    void subscribeRepeatsFromANumberOrSkipsToThePresent() throws Exception {
        rig.beats(3, 250);
        List<String> beats = type("");
        assertThat(type("subscribe 2\n")).hasSize(3).endsWith(beats.get(1), beats.get(2));
        rig.beats(3, 250);
        assertThat(type("subscribe\n")).hasSize(1);
    }

    @Test
    void aLineThatCouldNotBeWrittenComesAfterReopening() throws Exception {
        rig.beats(2, 250);
        rig.unplugged = true;
        assertThatIOException().isThrownBy(() -> type(""));
        rig.unplugged = false;
        assertThat(type("")).hasSize(2);
    }

    @Test
    void noiseAndEchoesGetAtMostALineOfHelp() throws Exception {
        assertThat(type("{\"type\":\"help\"}\r\n")).isEmpty();
        byte[] noise = new byte[1 << 20];
        new Random(3).nextBytes(noise);
        service.step(noise, rig, 0);
        assertThat(type("\nmark\n")).hasSize(2);
        assertThat(rig.marks).isEqualTo(1);
    }

    private List<String> type(String keys) throws Exception {
        service.step(keys.getBytes(UTF_8), rig, 0);
        return new String(rig.take(), UTF_8).lines().toList();
    }
}
