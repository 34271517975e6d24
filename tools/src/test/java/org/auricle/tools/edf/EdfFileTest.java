package org.auricle.tools.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.auricle.tools.signal.SignalInfo.Kind.ECG;
import static org.auricle.tools.signal.SignalInfo.Kind.NOT_A_VOLTAGE;
import static org.auricle.tools.signal.SignalInfo.Kind.OTHER;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import org.auricle.config.BadInputException;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.signal.Sources;
import org.auricle.tools.signal.VoltageUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdfFileTest {
    private static final int RECORDS_FIELD = 236;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void eachSignalHasItsRateKindAndScale(int sampleBytes) throws IOException {
        byte[] bytes = new EdfBytes(sampleBytes)
                .signal("Fp1", "uV", 3)
                .signal("Accel", "mg", 1)
                .signal("ECG II", "mV", 2)
                .signal("V5", "µV", 12_000)
                .build("X", "EDF+C", "+0.25||", "+0.75||");
        EdfFile file = open(bytes);
        assertThat(EdfFile.isEdf(bytes)).isTrue();
        assertThat(file.signals())
                .containsExactly(
                        new SignalInfo("Fp1", 6, OTHER),
                        new SignalInfo("Accel", 2, NOT_A_VOLTAGE),
                        new SignalInfo("ECG II", 4, ECG),
                        new SignalInfo("V5", 24_000, ECG));
        SignalSource source = file.open(List.of(2));
        assertThat(source.start()).contains(LocalDateTime.parse("2026-01-05T09:30:00.25"));
        assertThat(Sources.readAll(source)[0]).containsExactly(-6000, -4000, -2000, 0);
        assertThat(Sources.readSignal(file, 3))
                .isEqualTo(IntStream.range(-3, 23_997).mapToDouble(n -> 2 * n).toArray());
    }

    @Test
    void timeBetweenDiscontinuousRecordsIsMissing() throws IOException {
        EdfFile file = open(oneSignal().build("X", "EDF+D", "+1||", "+1.5||", "+2.75||"));
        assertThat(Arrays.toString(Sources.readSignal(file, 0)))
                .isEqualTo("[-6.0, -4.0, -2.0, 0.0, NaN, NaN, NaN, 2.0, 4.0]");
    }

    @Test
    void recordsOutOfOrderAreRefused() throws IOException {
        EdfFile file = open(oneSignal().build("X", "EDF+D", "+5||", "+2||"));
        assertThatThrownBy(() -> file.open(List.of(0))).hasMessageContaining("data record 2");
    }

    @Test
    void onlyOwnExportsMarkHolesByAnnotation() throws IOException {
        String[] annotations = {
            "+0||;+0.25~0.5|gap|;+0~1|lead-off R|", "+0.5||;+0.75~0.25|lead-off ECG|", "+1||;+1.25~0.25|gap (padding)|"
        };
        assertThat(Arrays.toString(Sources.readSignal(open(oneSignal().build("Auricle", "EDF+C", annotations)), 0)))
                .isEqualTo("[-6.0, NaN, NaN, Infinity, 2.0]");
        assertThat(Sources.readSignal(open(oneSignal().build("Other", "EDF+C", annotations)), 0))
                .containsExactly(-6, -4, -2, 0, 2, 4);
    }

    @Test
    void unknownLengthIsTakenFromTheFileAndHalfARecordIsReported() throws IOException {
        byte[] bytes = patched(oneSignal().build("X", "", "+0||", "+0.5||"), RECORDS_FIELD, "-1");
        assertThat(Sources.readSignal(open(Arrays.copyOf(bytes, bytes.length - 1)), 0))
                .hasSize(2);
        assertThat(warnings).singleElement().asString().contains("are not read");
    }

    @Test
    void blankUnitIsAskedFor() throws IOException {
        EdfFile file = open(new EdfBytes(2).signal("CH1", "", 1).build("X", "", "+0||"));
        assertThatThrownBy(() -> file.open(List.of(0))).hasMessageContaining("--unit");
        EdfFile told = EdfFile.of(folder.resolve("a.edf"), Optional.of(VoltageUnit.MILLIVOLT), warnings::add);
        assertThat(told.signals().get(0).kind()).isEqualTo(ECG);
        assertThat(Sources.readSignal(told, 0)).containsExactly(-6000);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, does not begin",
        "184, 512, does not fit",
        "236, 99999999, holds 1 of the 99999999",
        "244, 0.0, must be above 0",
        "252, 9999, number of signals",
        "480, -20000, range of 'ECG'",
        "688, 99999999, cut short"
    })
    void damagedHeaderIsRefused(int position, String text, String cause) {
        byte[] bytes = patched(oneSignal().build("X", "", "+0||"), position, text);
        assertThatThrownBy(() -> open(bytes).open(List.of(0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a.edf", cause);
    }

    @Property(tries = 200, seed = "5")
    void anyChangedByteGivesSamplesOrARefusal(
            @ForAll @IntRange(min = 160, max = 900) int position, @ForAll @CharRange(from = ' ', to = ':') char value)
            throws IOException {
        Path path = Files.createTempFile("changed", ".edf");
        try {
            byte[] bytes = oneSignal().build("Auricle", "EDF+D", "+0||", "+1||");
            Files.write(path, patched(bytes, position, String.valueOf(value)));
            assertThat(Sources.readSignal(EdfFile.of(path, Optional.empty(), warning -> {}), 0))
                    .isNotEmpty();
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith(path.toString());
        } finally {
            Files.delete(path);
        }
    }

    private static EdfBytes oneSignal() {
        return new EdfBytes(2).signal("ECG", "uV", 2);
    }

    private static byte[] patched(byte[] bytes, int position, String text) {
        System.arraycopy(text.getBytes(StandardCharsets.US_ASCII), 0, bytes, position, text.length());
        return bytes;
    }

    private EdfFile open(byte[] bytes) throws IOException {
        return EdfFile.of(Files.write(folder.resolve("a.edf"), bytes), Optional.empty(), warnings::add);
    }
}
