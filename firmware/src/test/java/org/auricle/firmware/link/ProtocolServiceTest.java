package org.auricle.firmware.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalCursor;
import org.auricle.firmware.journal.Message;
import org.auricle.firmware.link.Service.Progress;
import org.auricle.firmware.protocol.Frame;
import org.auricle.firmware.protocol.Frame.Content;
import org.auricle.firmware.protocol.Frame.Outcome;
import org.auricle.firmware.protocol.FrameCodec;
import org.auricle.firmware.protocol.FrameReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProtocolServiceTest {
    private static final long YEAR_2030_MILLIS = 1_896_091_200_000L;

    @TempDir
    Path folder;

    private Rig rig;
    private ProtocolService service;
    private long nowMillis;
    private long lineBytes;

    @BeforeEach
    void open() throws IOException {
        rig = new Rig(folder);
        service = new ProtocolService(rig.present, rig.gate);
    }

    @AfterEach
    void close() throws IOException {
        service.close();
        rig.close();
    }

    @Test
    void saysNothingUntilSpokenTo() throws Exception {
        rig.beats(3, 500);
        assertThat(step()).isEmpty();
        assertThat(step(new Frame.StatusRequest())).singleElement().isInstanceOf(Frame.Status.class);
    }

    @Test
    void streamsTheJournalFromAnyNumber() throws Exception {
        rig.beats(10, 400);
        assertThat(download(1, Content.EVENTS_AND_SAMPLES, -1)).isEqualTo(stored(-1, true));
        assertThat(download(2, Content.EVENTS_AND_SAMPLES, 9)).isEqualTo(stored(9, true));
        assertThat(download(3, Content.EVENTS, -1)).isEqualTo(stored(-1, false));
        assertThat(download(4, Content.NOTHING, -1)).isEmpty();
        assertThat(download(5, Content.EVENTS, Long.MAX_VALUE)).isEmpty();
    }

    @Test
    void statusAndMissedAlertsGoAheadOfTheBacklog() throws Exception {
        rig.beats(20, 500);
        Event alert = new Event.Alert(rig.now(), EpisodeKind.AF, EpisodeDetail.NONE, 100);
        rig.emit(alert);
        rig.beats(50, 500);

        List<Frame> frames = step(subscribe(1));

        Frame.Condition condition = ((Frame.Status) frames.get(0)).condition();
        assertThat(condition.alerts()).containsExactly(EpisodeKind.AF);
        assertThat(condition.ratePerMinute()).hasValue(60);
        assertThat(((Frame.Live) frames.get(1)).message().event()).contains(alert);
        assertThat(frames.subList(2, frames.size()))
                .hasSize(OrderedStream.WINDOW_FRAMES)
                .hasOnlyElementsOfType(Frame.Data.class);
    }

    @Test
    void aNewEventWaitsBehindLittleMoreThanATenthOfASecondOfBacklog() throws Exception {
        rig.beats(20, 500);
        step(subscribe(1));
        rig.beats(1, 500);
        assertThat(step()).singleElement().isInstanceOf(Frame.Live.class);
        assertThat(lineBytes).isLessThan(rig.bytesPerSecond() * 125L / 1000);
    }

    @Test
    void onlyAPossibleAcknowledgementOpensTheWindow() throws Exception {
        rig.beats(20, 500);
        step(subscribe(1));
        assertThat(step(new Frame.Acknowledge(1, 9))).isEmpty();
        assertThat(step(new Frame.Acknowledge(1, 2))).hasSize(2);
        assertThat(step(new Frame.Acknowledge(1, 1))).isEmpty();
        assertThat(step(subscribe(1))).noneMatch(Frame.Data.class::isInstance);
    }

    @Test
    void aReceiverThatStopsReadingForAMinuteIsNoLongerWrittenToAndLosesNothing() throws Exception {
        step(subscribe(1));
        for (int second = 0; second < 60; second++) {
            nowMillis += 1000;
            rig.beats(1, 500);
            step();
        }
        assertThat(lineBytes).as("less than a driver buffers").isLessThan(4096);
        assertThat(service.progress()).isEqualTo(Progress.ABSENT);
        assertThat(((Frame.Status) step(new Frame.Acknowledge(1, 1)).get(0)).stream())
                .isEqualTo(Frame.NO_STREAM);
        assertThat(download(2, Content.EVENTS_AND_SAMPLES, -1)).isEqualTo(stored(-1, true));
    }

    @Test
    void anotherRecordingsSubscriptionGetsOnlyTheStatus() throws Exception {
        List<Frame> frames = step(new Frame.Subscribe(1, Content.EVENTS, -1, "other"));
        assertThat(frames).hasSize(1);
        assertThat(((Frame.Status) frames.get(0)).recordingId()).isEqualTo(Rig.ID);
    }

    @Test
    void isCompleteOnlyOnceTheEndIsAcknowledged() throws Exception {
        rig.journal.end(Event.End.FINISHED);
        step(subscribe(1));
        step();
        assertThat(service.progress()).isEqualTo(Progress.RECEIVING);
        step(new Frame.Acknowledge(1, 1));
        assertThat(service.progress()).isEqualTo(Progress.COMPLETE);
        assertThat(step(new Frame.Mark(1))).containsExactly(new Frame.Result(1, Outcome.RECORDING_OVER));
    }

    @Test
    void aRepeatedCommandActsOnceAndAFloodIsTurnedAway() throws Exception {
        assertThat(step(new Frame.Mark(1), new Frame.Mark(1), new Frame.Mark(2)))
                .containsExactly(
                        new Frame.Result(1, Outcome.DONE),
                        new Frame.Result(1, Outcome.DONE),
                        new Frame.Result(2, Outcome.TOO_SOON));
        nowMillis += 1000;
        assertThat(step(new Frame.Mark(2))).containsExactly(new Frame.Result(2, Outcome.DONE));
        assertThat(rig.marks).isEqualTo(2);
    }

    @Test
    void onlyAPlausibleTimeIsSet() throws Exception {
        assertThat(step(
                        new Frame.SetTime(1, 0),
                        new Frame.SetTime(2, Long.MAX_VALUE),
                        new Frame.SetTime(3, YEAR_2030_MILLIS)))
                .extracting(frame -> ((Frame.Result) frame).outcome())
                .containsExactly(Outcome.OUT_OF_RANGE, Outcome.OUT_OF_RANGE, Outcome.DONE);
        assertThat(rig.timesSet).containsExactly(YEAR_2030_MILLIS);
    }

    @Test
    void randomBytesDoNothingAndRandomFramesDoNoHarm() throws Exception {
        rig.beats(5, 500);
        Random random = new Random(7);
        byte[] noise = new byte[4096];
        for (int i = 0; i < 1000; i++) {
            random.nextBytes(noise);
            service.step(noise, rig, nowMillis++);
        }
        assertThat(rig.take()).isEmpty();
        assertThat(rig.marks).isZero();
        for (int i = 0; i < 200; i++) {
            step(
                    new Frame.Subscribe(random.nextInt(3), Content.EVENTS, random.nextLong() >> i, Rig.ID),
                    new Frame.Acknowledge(random.nextInt(3), random.nextInt(1 << i % 17)),
                    new Frame.SetTime(i, random.nextLong()),
                    new Frame.Result(i, Outcome.DONE));
        }
        assertThat(download(9, Content.EVENTS_AND_SAMPLES, -1)).isEqualTo(stored(-1, true));
    }

    @Test
    void twoLeadsOfPureNoiseAt240BeatsAMinuteTakeUnderHalfOf115200Baud() throws Exception {
        int seconds = 20;
        int received = count(step(subscribe(1)));
        for (int tick = 0; tick < seconds * 20; tick++) {
            nowMillis += 50;
            rig.samples(25);
            if (tick % 5 == 0) {
                rig.beats(1, 0);
                rig.emit(new Event.PWave(rig.now(), rig.now() - 90, rig.now() - 70, rig.now() - 50, 100, 160));
            }
            received += count(step(new Frame.Acknowledge(1, received)));
        }
        assertThat(lineBytes / seconds).isBetween(3000L, 4800L).isLessThan(rig.bytesPerSecond() / 2);
    }

    private static int count(List<Frame> frames) {
        return (int) frames.stream().filter(Frame.Data.class::isInstance).count();
    }

    private static Frame subscribe(int stream) {
        return new Frame.Subscribe(stream, Content.EVENTS_AND_SAMPLES, -1, Rig.ID);
    }

    private List<Frame> step(Frame... frames) throws Exception {
        var bytes = new ByteArrayOutputStream();
        for (Frame frame : frames) {
            bytes.write(FrameCodec.encode(frame));
        }
        service.step(bytes.toByteArray(), rig, nowMillis);
        byte[] answer = rig.take();
        lineBytes += answer.length;
        return new FrameReader().accept(answer);
    }

    private byte[] download(int stream, Content content, long after) throws Exception {
        var bytes = new ByteArrayOutputStream();
        List<Frame> frames = new ArrayList<>(step(new Frame.Subscribe(stream, content, after, Rig.ID)));
        int received = 0;
        while (!frames.isEmpty()) {
            if (frames.remove(0) instanceof Frame.Data data) {
                assertThat(data.sequence()).isEqualTo(received);
                while (data.bytes().hasRemaining()) {
                    bytes.write(data.bytes().get());
                }
                frames.addAll(step(new Frame.Acknowledge(stream, ++received)));
            }
        }
        return bytes.toByteArray();
    }

    private byte[] stored(long after, boolean samples) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (JournalCursor cursor = JournalCursor.after(folder, after)) {
            for (Message message = cursor.poll(); message != null; message = cursor.poll()) {
                if (samples || !message.isSamples()) {
                    bytes.write(message.bytes());
                }
            }
        }
        assertThat(bytes.size()).isPositive();
        return bytes.toByteArray();
    }
}
