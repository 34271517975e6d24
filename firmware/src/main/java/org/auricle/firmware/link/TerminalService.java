package org.auricle.firmware.link;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.event.EventLines;
import org.auricle.firmware.journal.JournalCursor;
import org.auricle.firmware.journal.Message;
import org.auricle.firmware.protocol.Frame;
import org.auricle.firmware.protocol.Line;
import org.jspecify.annotations.Nullable;

/** The JSON-lines mode, for a person at a terminal: events out, one a line, and typed commands in. */
final class TerminalService implements Service {
    private static final JsonFactory JSON = new JsonFactory();
    private static final String HELP = "commands: status, mark, time 2030-01-31T12:00:00Z, subscribe [NUMBER]";
    private static final int LONGEST_COMMAND = 80;

    /** Noise on the line must not be answered at length. */
    private static final int HELP_SPACING_MILLIS = 1000;

    /** Commands are looked at again after this many messages of a backlog. */
    private static final int MESSAGES_PER_STEP = 16;

    private final Present present;
    private final CommandGate gate;
    private final StringBuilder typed = new StringBuilder();
    private JournalCursor cursor;
    private @Nullable Message unsent;
    private long sentThrough;
    private long nextHelpMillis = Long.MIN_VALUE;
    private volatile boolean complete;

    TerminalService(Present present, CommandGate gate) throws IOException {
        this.present = present;
        this.gate = gate;
        sentThrough = present.newest();
        cursor = JournalCursor.after(present.folder(), sentThrough);
    }

    @Override
    public void step(byte[] received, Line line, long nowMillis) throws IOException, InterruptedException {
        present.advance();
        for (byte key : received) {
            if (key == '\r' || key == '\n') {
                String command = typed.toString().strip();
                typed.setLength(0);
                obey(command, line, nowMillis);
            } else if (key == '\b' || key == 0x7F) {
                typed.setLength(Math.max(0, typed.length() - 1));
            } else if (typed.length() < LONGEST_COMMAND) {
                typed.append((char) Byte.toUnsignedInt(key));
            }
        }
        sendEvents(line);
        complete = present.endsBy(sentThrough);
    }

    /** A message whose write fails is kept for when the port is open again. */
    private void sendEvents(Line line) throws IOException, InterruptedException {
        for (int i = 0; i < MESSAGES_PER_STEP; i++) {
            Message message = unsent == null ? cursor.poll() : unsent;
            if (message == null) {
                return;
            }
            unsent = message;
            Event event = message.event().orElse(null);
            if (event != null) {
                String json = EventLines.line(event);
                send(line, json.substring(0, json.length() - 1) + ",\"number\":" + message.number() + "}");
            }
            sentThrough = message.number();
            unsent = null;
        }
    }

    private void obey(String command, Line line, long nowMillis) throws IOException, InterruptedException {
        // A terminal with echo on sends our own lines back.
        if (command.isEmpty() || command.startsWith("{")) {
            return;
        }
        String[] words = command.toUpperCase(Locale.ROOT).split("\\s+", 2);
        String argument = words.length > 1 ? words[1] : "";
        try {
            switch (words[0]) {
                case "STATUS" -> send(line, status());
                case "MARK" -> send(line, result("mark", gate.mark(nowMillis)));
                case "TIME" ->
                    send(
                            line,
                            result(
                                    "time",
                                    gate.setTime(OffsetDateTime.parse(argument).toInstant(), nowMillis)));
                case "SUBSCRIBE" -> {
                    restartAfter(argument.isEmpty() ? present.newest() : Long.parseLong(argument));
                    send(line, result("subscribe", Frame.Outcome.DONE));
                }
                default -> help(line, nowMillis);
            }
        } catch (DateTimeParseException | NumberFormatException e) {
            help(line, nowMillis);
        }
    }

    private void restartAfter(long number) throws IOException {
        long after = Math.min(number, present.newest());
        JournalCursor moved = JournalCursor.after(present.folder(), after);
        cursor.close();
        cursor = moved;
        sentThrough = after;
        unsent = null;
    }

    private void help(Line line, long nowMillis) throws IOException, InterruptedException {
        if (nowMillis >= nextHelpMillis) {
            nextHelpMillis = nowMillis + HELP_SPACING_MILLIS;
            send(line, "{\"type\":\"help\",\"message\":\"" + HELP + "\"}");
        }
    }

    private static String result(String command, Frame.Outcome outcome) {
        String word = outcome.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return "{\"type\":\"result\",\"command\":\"" + command + "\",\"outcome\":\"" + word + "\"}";
    }

    private String status() throws IOException {
        Frame.Condition condition = present.condition();
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("type", "status");
            json.writeStringField("recording", present.recordingId());
            json.writeNumberField("newest", present.newest());
            json.writeBooleanField("sampling", condition.sampling());
            json.writeBooleanField("ended", condition.ended());
            json.writeNumberField("lost_samples", condition.lostSamples());
            json.writeBooleanField("contact", condition.electrodesOff() == 0);
            if (condition.ratePerMinute().isPresent()) {
                json.writeNumberField("rate_bpm", condition.ratePerMinute().getAsInt());
            }
            String[] alerts =
                    condition.alerts().stream().sorted().map(EpisodeKind::label).toArray(String[]::new);
            json.writeFieldName("alerts");
            json.writeArray(alerts, 0, alerts.length);
            json.writeNumberField("at", BigDecimal.valueOf(condition.samples() * 1000 / Signals.SAMPLE_RATE, 3));
            json.writeEndObject();
        }
        return text.toString();
    }

    private static void send(Line line, String json) throws IOException, InterruptedException {
        line.write((json + "\r\n").getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public Progress progress() {
        return complete ? Progress.COMPLETE : Progress.RECEIVING;
    }

    @Override
    public int patienceMillis() {
        return sentThrough < present.newest() ? 1 : 20;
    }

    @Override
    public void close() throws IOException {
        cursor.close();
    }
}
