package org.auricle.firmware.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.junit.jupiter.api.Test;

class CodecTest {
    @Property(tries = 150, seed = "1")
    void anyCodesComeBackExactly(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 8) int channels,
            @ForAll @IntRange(min = 1, max = 250) int frames) {
        var random = new Random(seed);
        var encoder = new BlockEncoder(channels);
        for (int blocks = 0; blocks < 10; blocks++) {
            int shape = random.nextInt(5);
            int bits = 1 + random.nextInt(32);
            int[][] codes = new int[frames][channels];
            int[] off =
                    random.ints(frames, 0, blocks % 2 == 0 ? 1 : 1 << channels).toArray();
            for (int i = 0; i < frames; i++) {
                int frame = i;
                Arrays.setAll(codes[i], channel -> switch (shape) {
                    case 0 -> random.nextInt() >> -bits;
                    case 1 -> frame % 2 == 0 ? 0x7FFFFF : -0x800000;
                    case 2 -> random.nextInt(40) == 0 ? Integer.MIN_VALUE : 0;
                    case 3 -> (int) (8e6 * Math.sin(frame * 0.01 * bits));
                    default -> 0x7FFFFF;
                });
                encoder.add(codes[i], off[i]);
            }
            SampleBlock block = Message.of(Message.SAMPLES, 1, encoder.encode(1L << 33))
                    .block()
                    .orElseThrow();
            int[][] decoded = new int[block.frames()][block.channels()];
            int[] decodedOff = new int[block.frames()];
            for (int i = 0; i < decoded.length; i++) {
                int frame = i;
                Arrays.setAll(decoded[i], channel -> block.code(channel, frame));
                decodedOff[i] = block.channelsOff(i);
            }
            assertThat(block.firstSample()).isEqualTo(1L << 33);
            assertThat(Arrays.deepEquals(decoded, codes)).isTrue();
            assertThat(decodedOff).isEqualTo(off);
        }
    }

    @Test
    void noiseUnderMainsCostsLittleMoreThanItsEntropy() {
        var random = new Random(1);
        var encoder = new BlockEncoder(1);
        int bytes = 0;
        for (int i = 0; i < 50_000; i++) {
            encoder.add(new int[] {(int) Math.round(2000 * Math.sin(i * Math.PI / 5) + 13 * random.nextGaussian())}, 0);
            bytes += encoder.frames() == SampleBlock.MOST_FRAMES ? encoder.encode(i).length : 0;
        }
        double entropy = Math.log(13 * Math.sqrt(2 * Math.PI * Math.E)) / Math.log(2);
        assertThat(bytes * 8.0 / 50_000).isBetween(entropy, entropy + 2);
    }

    @Property(tries = 2000, seed = "2")
    void aSoundMessageWithAnyPayloadIsCarriedAndNeverThrows(
            @ForAll @IntRange(max = 5) int type, @ForAll @LongRange long number, @ForAll long seed) {
        var random = new Random(seed);
        byte[] payload = new byte[random.nextInt(80)];
        for (int i = 0; i < payload.length; i++) {
            payload[i] = (byte) random.nextInt(random.nextBoolean() ? 4 : random.nextBoolean() ? 28 : 256);
        }
        Message message =
                Message.parse(Message.of(type, number, payload).bytes()).orElseThrow();
        assertThat(message.number()).isEqualTo(number);
        assertThat(message.event().isPresent() && type != Message.EVENT).isFalse();
        assertThat(message.header().isPresent() && type != Message.HEADER).isFalse();
        assertThat(message.block().isPresent() && type != Message.SAMPLES).isFalse();
        assertThat(message.checkpoint().isPresent() && type != Message.CHECKPOINT)
                .isFalse();
    }

    @Test
    void everyTypeOfEventComesBackEvenWithFieldsAdded() {
        assertThat(Journals.ONE_OF_EACH.stream().<Class<?>>map(Event::getClass))
                .containsExactlyInAnyOrder(Event.class.getPermittedSubclasses());
        for (Event event : Journals.ONE_OF_EACH) {
            byte[] payload = EventCodec.encode(event);
            assertThat(Message.of(Message.EVENT, 1, payload).event()).contains(event);
            assertThat(Message.of(Message.EVENT, 1, Arrays.copyOf(payload, payload.length + 3))
                            .event())
                    .contains(event);
        }
    }

    @Test
    void aBeatIsTheBytesThatTheSpecificationShows() {
        assertThat(Message.of(Message.EVENT, 300, EventCodec.encode(new Event.Beat(900, 500, BeatClass.N, 90)))
                        .bytes())
                .asHexString()
                .isEqualTo("FA030013AC0202880EA006014EB40160D7C3D1");
    }

    @Test
    void anUnknownKindIsSkippedAndAnUnknownDetailDropped() {
        assertThat(alert("torsade", "").event()).isEmpty();
        assertThat(alert("vt", "torsade").event()).contains(new Event.Alert(10, EpisodeKind.VT, EpisodeDetail.NONE, 6));
    }

    private static Message alert(String kind, String detail) {
        var out = new FieldWriter();
        out.signed(3, 10);
        out.text(kind);
        out.text(detail);
        out.signed(4);
        return Message.of(Message.EVENT, 1, out.toBytes());
    }

    @Test
    void aMessageWithAnyBitFlippedOrAnyLengthChangedIsRefused() {
        byte[] bytes = Message.of(Message.EVENT, 300, EventCodec.encode(Journals.ONE_OF_EACH.get(0)))
                .bytes();
        for (int bit = 0; bit < bytes.length * 8; bit++) {
            byte[] flipped = bytes.clone();
            flipped[bit / 8] = (byte) (flipped[bit / 8] ^ (1 << (bit % 8)));
            assertThat(Message.parse(flipped)).isEmpty();
        }
        for (int length = 0; length < bytes.length + 3; length++) {
            assertThat(Message.parse(Arrays.copyOf(bytes, length)).isPresent()).isEqualTo(length == bytes.length);
        }
    }
}
