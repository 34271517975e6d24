package org.auricle.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.StringLength;

class SettingsPropertiesTest {
    @Property(tries = 100, seed = "1")
    void writtenSettingsReadBackExactly(
            @ForAll @CharRange(from = ' ', to = '~') @StringLength(min = 1, max = 40) String text,
            @ForAll @DoubleRange(min = -16, max = 16) @Scale(12) double weight) {
        Settings written = Settings.defaults()
                .with(Keys.LEADS_ORIGIN, text + "µ")
                .with(Keys.P_WEIGHTS, Map.of("P", 1.0, "R", weight));

        List<Assignment> read = Assignment.ofDocument(written.toToml(), "written");

        assertThat(read).hasSize(3);
        assertThat(read)
                .allSatisfy(one ->
                        assertThat((Object) one.key().read(one.value(), "")).isEqualTo(written.get(one.key())));
    }

    @Property(tries = 500, seed = "2")
    void anyTextIsReadOrRefusedWithAMessage(@ForAll("scraps") String text) {
        Throwable inFile = catchThrowable(() -> Assignment.ofDocument(text, "file"));
        Throwable inFlag = catchThrowable(() -> Settings.load(null, List.of("leads.p={" + text)));

        assertThat(new Throwable[] {inFile, inFlag}).allMatch(e -> e == null || e instanceof BadInputException);
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "leads",
                        "p",
                        "version",
                        ".",
                        "=",
                        " = ",
                        "[",
                        "]",
                        "{",
                        "}",
                        "\"",
                        "'",
                        "\\",
                        "\\u12",
                        "\n",
                        ",",
                        "1",
                        "-",
                        "e999",
                        "2024-13-45",
                        "99999999999999999999",
                        "#",
                        "true",
                        "\"\"\"")
                .list()
                .ofMaxSize(10)
                .map(parts -> String.join("", parts));
    }
}
