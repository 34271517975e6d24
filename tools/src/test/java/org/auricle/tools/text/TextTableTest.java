package org.auricle.tools.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.auricle.config.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void findsTheEncoding(String encoding, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "µV,€\r\n1,2\r3,4\n").getBytes(Charset.forName(encoding));
        assertThat(read(bytes)).isEqualTo("µV|€/1.0|2.0/3.0|4.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5,-1250\n2,3.25",
                "0,5;-1250;\n\n;;\n2;3,25;",
                "0,5\t-1.250,0\n2\t3,25",
                "  0,5   −1250\n  2 \t 3,25",
                "\"0.5\", \"-1,250.0\"\n2 , 325E-2",
                "\"0,5\",-1250\n2,\"3,25\"",
                "sep=|\n.5|-1 250\n+2.|3.25"
            })
    void findsTheSeparatorAndTheDecimalMark(String text) throws IOException {
        assertThat(read(text.getBytes(StandardCharsets.UTF_8))).isEqualTo("0.5|-1250.0/2.0|3.25");
    }

    @Test
    void oneColumnWithDecimalCommasIsNotTwoColumns() throws IOException {
        assertThat(read("-345,002\n12,5".getBytes(StandardCharsets.UTF_8))).isEqualTo("-345.002/12.5");
        assertThat(read("-345,2\n12,5".getBytes(StandardCharsets.UTF_8))).isEqualTo("-345.0|2.0/12.0|5.0");
    }

    @Test
    void markThatMayGroupThousandsIsRefused() {
        assertThatThrownBy(() -> read("1,234\t5\n987\t6".getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'1,234'", "thousands");
    }

    @Test
    void binaryDataAndEndlessLinesAreRefused() {
        assertThatThrownBy(() -> read(new byte[] {1, 0, 0, 0, 0, 0, 2, -1, 3, 0, 4, 0, 0, 0, 0, 0}))
                .hasMessageContaining("not a text file");
        assertThatThrownBy(() -> read("1 ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("million characters");
    }

    @Property(tries = 500, seed = "6")
    void numbersAreReadToTheNearestDouble(@ForAll long digits, @ForAll @IntRange(min = -30, max = 30) int scale) {
        BigDecimal number = BigDecimal.valueOf(digits, scale);
        assertThat(DecimalMark.POINT.parse(number.toString())).isEqualTo(Double.parseDouble(number.toString()));
        assertThat(DecimalMark.COMMA.parse(number.toPlainString().replace('.', ',')))
                .isEqualTo(Double.parseDouble(number.toString()));
    }

    private String read(byte[] bytes) throws IOException {
        List<String> rows = new ArrayList<>();
        try (TextTable table = TextTable.open(Files.write(folder.resolve("a.txt"), bytes))) {
            for (TextRow next = table.next(); next != null; next = table.next()) {
                TextRow row = next;
                rows.add(IntStream.range(0, row.size())
                        .mapToObj(i -> row.isNumber(i) ? String.valueOf(row.number(i)) : row.text(i))
                        .collect(Collectors.joining("|")));
            }
        }
        return String.join("/", rows);
    }
}
