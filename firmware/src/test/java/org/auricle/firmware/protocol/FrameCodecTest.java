package org.auricle.firmware.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Message;
import org.junit.jupiter.api.Test;

class FrameCodecTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");
    private static final Frame MARK = new Frame.Mark(1);

    @Test
    void theVectorsInTheSpecificationAreWhatIsSentAndUnderstood() throws IOException {
        List<byte[]> vectors = Pattern.compile("`((?:[0-9A-F]{2} ){4,}[0-9A-F]{2})`")
                .matcher(Files.readString(Path.of("../docs/protocol.md")))
                .results()
                .map(match -> HEX.parseHex(match.group(1)))
                .toList();
        Message beat = Message.parse(vectors.get(0)).orElseThrow();
        var alerts = Set.of(EpisodeKind.AF, EpisodeKind.LEAD_OFF);
        List<Frame> frames = List.of(
                new Frame.StatusRequest(),
                new Frame.Subscribe(7, Frame.Content.EVENTS_AND_SAMPLES, 41, "abc"),
                new Frame.Acknowledge(7, 258),
                MARK,
                new Frame.SetTime(2, Instant.parse("2030-01-31T12:00:00Z").toEpochMilli()),
                new Frame.Status(
                        7, 3, 42, new Frame.Condition(true, false, 5100, 12, 0x100, OptionalInt.of(72), alerts), "abc"),
                new Frame.Data(7, 0, ByteBuffer.wrap(beat.bytes())),
                new Frame.Live(beat),
                new Frame.Result(1, Frame.Outcome.TOO_SOON));

        assertThat(beat.number()).isEqualTo(42);
        assertThat(beat.event()).contains(new Event.Beat(5100, 5000, BeatClass.N, 90));
        assertThat(vectors).hasSize(frames.size() + 1);
        for (int i = 0; i < frames.size(); i++) {
            assertThat(FrameCodec.encode(frames.get(i))).isEqualTo(vectors.get(i + 1));
            assertThat(new FrameReader().accept(vectors.get(i + 1))).containsExactly(frames.get(i));
        }
    }

    @Test
    void everyKindOfAlertAndAnUnknownRateSurvive() {
        var condition = new Frame.Condition(
                false, true, 1L << 40, 0, 0xFFFF, OptionalInt.empty(), EnumSet.allOf(EpisodeKind.class));
        Frame status = new Frame.Status(0xFFFF, 0xFFFF, 1L << 50, condition, "é");
        assertThat(new FrameReader().accept(FrameCodec.encode(status))).containsExactly(status);
    }

    @Test
    void runsWithoutAZeroOfEveryLengthSurviveStuffing() {
        for (int length = 1; length <= Frame.MOST_CONTENT_BYTES; length++) {
            byte[] content = new byte[length];
            Arrays.fill(content, (byte) 0xFF);
            Frame data = new Frame.Data(0xFFFF, 0xFFFF, ByteBuffer.wrap(content));
            assertThat(new FrameReader().accept(FrameCodec.encode(data))).containsExactly(data);
        }
    }

    @Property(tries = 200, seed = "1")
    void aFrameIsFoundAfterAnyNoiseHoweverItIsCut(
            @ForAll @Size(max = 3000) byte[] noise,
            @ForAll @Size(max = Frame.MOST_CONTENT_BYTES) byte[] content,
            @ForAll @IntRange(min = 1, max = 300) int piece) {
        Frame data = new Frame.Data(1, 2, ByteBuffer.wrap(content));
        byte[] bytes = FrameCodec.encode(data);
        FrameReader reader = new FrameReader();
        List<Frame> found = new ArrayList<>(reader.accept(noise));
        for (int from = 0; from < bytes.length; from += piece) {
            found.addAll(reader.accept(Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + piece))));
        }
        assertThat(found).containsExactly(data);
    }

    @Property(tries = 300, seed = "2")
    void aDamagedByteCostsItsOwnFrameAlone(
            @ForAll @Size(max = 600) byte[] content,
            @ForAll @IntRange(max = 10_000) int place,
            @ForAll @IntRange(min = 1, max = 255) int flip) {
        byte[] bytes = FrameCodec.encode(new Frame.Data(1, 2, ByteBuffer.wrap(content)));
        bytes[1 + place % (bytes.length - 2)] ^= (byte) flip;
        FrameReader reader = new FrameReader();
        assertThat(reader.accept(bytes)).isEmpty();
        assertThat(reader.accept(FrameCodec.encode(MARK))).containsExactly(MARK);
    }

    @Property(tries = 1000, seed = "3")
    void anyFieldsUnderASoundChecksumAreReadOrIgnored(
            @ForAll @IntRange(max = 5) int type, @ForAll boolean fromDevice, @ForAll @Size(max = 60) byte[] fields) {
        ByteBuffer plain = ByteBuffer.allocate(fields.length + 2);
        plain.put((byte) (fromDevice ? type | 0x80 : type))
                .put((byte) Frame.VERSION)
                .put(fields);
        FrameReader reader = new FrameReader();
        assertThat(reader.accept(sealed(plain.array()))).hasSizeLessThan(2);
        assertThat(reader.accept(FrameCodec.encode(MARK))).containsExactly(MARK);
    }

    @Test
    void laterAdditionsAreIgnoredAndOtherVersionsAreRecognised() {
        FrameReader reader = new FrameReader();
        assertThat(reader.accept(sealed(HEX.parseHex("04 00 00 00 01 AA BB")))).containsExactly(MARK);
        assertThat(reader.accept(sealed(HEX.parseHex("7F 01")))).isEmpty();
        assertThat(reader.accept(sealed(HEX.parseHex("81 02 FF")))).containsExactly(new Frame.OtherVersion(2));
        assertThat(reader.accept(sealed(HEX.parseHex("02 02 FF")))).containsExactly(new Frame.StatusRequest());
    }

    private static byte[] sealed(byte[] plain) {
        CRC32C crc = new CRC32C();
        crc.update(plain);
        return Cobs.encode(ByteBuffer.allocate(plain.length + Integer.BYTES)
                .put(plain)
                .putInt((int) crc.getValue())
                .array());
    }
}
