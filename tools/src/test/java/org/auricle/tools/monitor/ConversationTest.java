package org.auricle.tools.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.auricle.config.BadInputException;
import org.auricle.firmware.journal.JournalMirror;
import org.auricle.firmware.journal.Message;
import org.auricle.firmware.protocol.Frame;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConversationTest extends LinkFixture {
    /** The header, two blocks, a beat and the end. */
    private List<Message> messages;

    private Conversation conversation;

    @BeforeEach
    void subscribe() throws IOException {
        try (ScriptedDevice device = ScriptedDevice.serial(original(), null, false)) {
            device.record(1);
            device.end();
        }
        messages = ScriptedDevice.messages(original());
        conversation = new Conversation(copy(), closeLater(JournalMirror.open(copy())), this, 0xFFFF);
        assertThat(conversation.reminder()).isEqualTo(new Frame.StatusRequest());
        assertThat(answer(status(0, 0, 4))).isEqualTo(subscription(1, -1));
    }

    @Test
    void aSkippedFrameStartsANewStreamAfterTheLastWholeMessage() throws IOException {
        Frame part = new Frame.Data(1, 1, ByteBuffer.wrap(messages.get(1).bytes(), 0, 9));
        assertThat(answer(data(1, 0, 0), part, data(1, 3, 3))).isEqualTo(subscription(2, 0));
        assertThat(answer(data(1, 4, 4), data(2, 0, 1), data(2, 1, 2), data(2, 2, 3), data(2, 3, 4)))
                .isEqualTo(new Frame.Acknowledge(2, 4));
        assertThat(ScriptedDevice.messages(copy())).isEqualTo(messages);
        assertThat(conversation.isComplete()).isTrue();
    }

    @Test
    void theStatusRevealsALostLastFrameAndARestartedDevice() throws IOException {
        assertThat(answer(data(1, 0, 0), status(1, 2, 4))).isEqualTo(subscription(2, 0));
        assertThat(answer(status(1, 2, 4))).as("a status on its way").isEqualTo(subscription(2, 0));
        assertThat(answer(status(2, 0, 4), status(0, 0, 4))).isEqualTo(subscription(3, 0));
    }

    @Test
    void aStreamThatMakesNoSenseStartsAgain() throws IOException {
        assertThat(answer(new Frame.Data(1, 0, ByteBuffer.allocate(50)))).isEqualTo(subscription(2, -1));
    }

    @Test
    void aLiveEventIsToldAtOnceAndOnlyOnceButStoredInItsPlace() throws IOException {
        Frame live = new Frame.Live(messages.get(3));
        answer(data(1, 0, 0), live, live);
        assertThat(heard).hasSize(1);
        assertThat(ScriptedDevice.events(copy())).isEmpty();
        answer(data(1, 1, 1), data(1, 2, 2), data(1, 3, 3), live);
        assertThat(heard).containsExactlyElementsOf(ScriptedDevice.events(copy()));
    }

    @Test
    void anEndThatTheDeviceHasRecordedBeyondIsNotTheEnd() throws IOException {
        answer(status(1, 0, 99), data(1, 0, 0), data(1, 1, 4));
        assertThat(conversation.isComplete()).isFalse();
    }

    @Test
    void anotherRecordingOrVersionIsRefused() throws IOException {
        answer(data(1, 0, 0));
        assertThatThrownBy(
                        () -> answer(new Frame.Status(0, 0, 4, status(0, 0, 4).condition(), "other")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(copy().toString(), "another recording");
        assertThatThrownBy(() -> answer(new Frame.OtherVersion(2)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("version 2");
    }

    private Frame answer(Frame... frames) throws IOException {
        conversation.accept(List.of(frames));
        return conversation.reminder();
    }

    private Frame data(int stream, int sequence, int message) {
        return new Frame.Data(
                stream, sequence, ByteBuffer.wrap(messages.get(message).bytes()));
    }

    private static Frame subscription(int stream, long after) {
        return new Frame.Subscribe(stream, Frame.Content.EVENTS_AND_SAMPLES, after, ScriptedDevice.HEADER.id());
    }

    private static Frame.Status status(int stream, int sent, long newest) {
        var condition = new Frame.Condition(true, false, 0, 0, 0, OptionalInt.empty(), Set.of());
        return new Frame.Status(stream, sent, newest, condition, ScriptedDevice.HEADER.id());
    }
}
