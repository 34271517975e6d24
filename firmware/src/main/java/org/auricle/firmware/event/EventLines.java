package org.auricle.firmware.event;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Consumer;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.Signals;

/** Writes events as JSON lines in UTF-8, the same bytes in every locale. Buffered, and not thread-safe. */
public final class EventLines implements Consumer<Event>, Flushable, Closeable {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .rootValueSeparator("")
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private final JsonGenerator json;

    /** Writes to {@code out}, and closes it when closed. */
    public EventLines(OutputStream out) {
        try {
            json = FACTORY.createGenerator(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One event's line, without the line end. */
    public static String line(Event event) {
        var bytes = new ByteArrayOutputStream();
        try (var lines = new EventLines(bytes)) {
            lines.write(event);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Override
    public void accept(Event event) {
        try {
            write(event);
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void flush() throws IOException {
        json.flush();
    }

    @Override
    public void close() throws IOException {
        json.close();
    }

    private void write(Event event) throws IOException {
        json.writeStartObject();
        if (event instanceof Event.Beat beat) {
            type("beat");
            time("t", beat.peak());
            json.writeStringField("class", beat.beatClass().name());
            json.writeNumberField("width_ms", beat.widthMillis());
        } else if (event instanceof Event.PWave wave) {
            type("p");
            time("t", wave.peak());
            time("onset", wave.onset());
            time("offset", wave.offset());
            json.writeNumberField("amplitude_uv", wave.amplitudeMicrovolts());
            json.writeBooleanField("conducted", wave.conducted());
            measured("pr_ms", wave.prMillis());
        } else if (event instanceof Event.Alert alert) {
            type("alert");
            kind(alert.kind(), alert.detail());
            time("t", alert.start());
        } else if (event instanceof Event.Episode episode) {
            type("episode");
            kind(episode.kind(), episode.detail());
            span(episode.start(), episode.end());
            measured("rate_bpm", episode.ratePerMinute());
            measured("atrial_rate_bpm", episode.atrialRatePerMinute());
        } else if (event instanceof Event.AveragedP average) {
            averagedP(average);
        } else if (event instanceof Event.Quality quality) {
            type("quality");
            span(quality.start(), quality.end());
            json.writeNumberField("p_lead", quality.pLeadPercent());
            json.writeNumberField("r_lead", quality.rLeadPercent());
        } else {
            deviceEvent(event);
        }
        time("at", event.at());
        json.writeEndObject();
    }

    private void deviceEvent(Event event) throws IOException {
        if (event instanceof Event.Gap gap) {
            type("gap");
            span(gap.start(), gap.end());
            json.writeNumberField("samples", gap.samples());
            json.writeStringField("cause", gap.cause());
        } else if (event instanceof Event.Mark mark) {
            type("mark");
            time("t", mark.sample());
            json.writeStringField("source", mark.source());
        } else if (event instanceof Event.Electrodes electrodes) {
            type("electrodes");
            time("t", electrodes.sample());
            json.writeFieldName("off");
            json.writeArray(
                    electrodes.off().toArray(String[]::new), 0, electrodes.off().size());
        } else if (event instanceof Event.Placement placement) {
            type("placement");
            json.writeStringField("verdict", placement.verdict());
            measured("p_rms_uv", placement.pRmsMicrovolts());
            json.writeStringField("message", placement.message());
        } else if (event instanceof Event.Notice notice) {
            type("notice");
            json.writeStringField("level", notice.level().name().toLowerCase(Locale.ROOT));
            json.writeStringField("code", notice.code());
            json.writeStringField("message", notice.message());
        } else if (event instanceof Event.ClockTie tie) {
            clockTie(tie);
        } else if (event instanceof Event.End end) {
            type("end");
            time("t", end.samples());
            json.writeStringField("reason", end.reason());
        } else {
            throw new IllegalArgumentException("no JSON form for " + event);
        }
    }

    private void averagedP(Event.AveragedP average) throws IOException {
        type("averaged-p");
        span(average.start(), average.end());
        json.writeNumberField("waves", average.waves());
        json.writeNumberField("duration_ms", average.durationMillis());
        json.writeNumberField("rms_uv", average.rmsMicrovolts());
        measured("pr_ms", average.prMillis());
        json.writeArrayFieldStart("shape_uv");
        for (int value : average.shapeMicrovolts()) {
            json.writeNumber(value);
        }
        json.writeEndArray();
    }

    private void clockTie(Event.ClockTie tie) throws IOException {
        ClockReading clocks = tie.clocks();
        type("clock");
        time("t", tie.sample());
        json.writeStringField("boot", Long.toHexString(clocks.boot()));
        json.writeNumberField("monotonic_s", BigDecimal.valueOf(clocks.monotonicNanos(), 9));
        if (clocks.hasWall()) {
            var wall = Instant.ofEpochMilli(clocks.wallMillis())
                    .atOffset(ZoneOffset.ofTotalSeconds(clocks.utcOffsetSeconds()));
            json.writeStringField("wall", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(wall));
            json.writeBooleanField("trusted", clocks.wallTrusted());
        }
    }

    private void type(String type) throws IOException {
        json.writeStringField("type", type);
    }

    private void kind(EpisodeKind kind, EpisodeDetail detail) throws IOException {
        json.writeStringField("kind", kind.label());
        if (detail != EpisodeDetail.NONE) {
            json.writeStringField("detail", detail.label());
        }
    }

    private void span(long start, long end) throws IOException {
        time("start", start);
        time("end", end);
    }

    private void time(String name, long sample) throws IOException {
        json.writeNumberField(name, BigDecimal.valueOf(sample * Signals.millis(1), 3));
    }

    /** What was not measured is left out, never given as 0. */
    private void measured(String name, int value) throws IOException {
        if (value > 0) {
            json.writeNumberField(name, value);
        }
    }
}
