package org.auricle.tools.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.auricle.config.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeadExpressionTest {
    private static final List<String> NAMES = List.of("I", "II", "V2", "ECG V5", "V2-V3", "sig 0, fmt 8", "2");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ii                | 0 1 0 0 0 0 0
            V5-V2             | 0 0 -1 1 0 0 0
            ecg v5 − v2       | 0 0 -1 1 0 0 0
            0.5*I+II          | 0.5 1 0 0 0 0 0
            -0.25 I - 2e-1ii  | -0.25 -0.2 0 0 0 0 0
            V2-(I+II)/2       | -0.5 -0.5 1 0 0 0 0
            I*-3              | -3 0 0 0 0 0 0
            v2-v3-v2          | 0 0 -1 0 1 0 0
            sig 0, fmt 8 + #1 | 1 0 0 0 0 1 0
            2*2               | 0 0 0 0 0 0 2
            """)
    void givesEachSignalItsWeight(String expression, String weights) {
        assertThat(Arrays.stream(LeadExpression.parse(expression, NAMES)).map(weight -> weight + 0.0))
                .containsExactlyElementsOf(
                        Arrays.stream(weights.split(" ")).map(Double::valueOf).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V5-V22 | no signal is named 'V22'; choose among I, II, V2
            III    | no signal is named 'III'
            I*II   | not multiplied
            I-i    | cancel
            I+5    | stands alone
            I/0    | divides by zero
            (I+II  | not closed
            I+     | name is missing
            I)     | left over
            """)
    void saysWhatIsWrong(String expression, String cause) {
        assertThatThrownBy(() -> LeadExpression.parse(expression, NAMES))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Property(tries = 500, seed = "3")
    void anyTextGivesFiniteWeightsOrARefusal(
            @ForAll @StringLength(max = 8) @Chars({'I', 'V', '2', '-', '+', '*', '/', '(', ')', ' ', '.', 'e', '#'})
                    String text) {
        if (LeadExpression.fits(text, NAMES)) {
            assertThat(Arrays.stream(LeadExpression.parse(text, NAMES))).allMatch(Double::isFinite);
        }
    }

    @Test
    void mixIsOffOrMissingOnlyWhereOneOfItsOwnTermsIs() throws IOException {
        double off = SignalSource.LEAD_OFF;
        double missing = SignalSource.MISSING;
        SignalSource source = Sources.of(500, new double[] {5, 5, off, missing}, new double[] {2, off, off, off});
        double[][] mixed = Sources.readAll(Mixer.of(source, List.of("a", "b"), new double[][] {{1, -1}, {2, 0}}));
        assertThat(Arrays.deepToString(mixed))
                .isEqualTo("[[3.0, Infinity, Infinity, NaN], [10.0, 10.0, Infinity, NaN]]");
    }
}
