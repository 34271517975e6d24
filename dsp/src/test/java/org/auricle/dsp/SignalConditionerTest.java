package org.auricle.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The conditioned signal against the floating-point signal that it should leave. */
class SignalConditionerTest {
    private static double[] condition(double[] microvolts, int mainsHertz) {
        SignalConditioner conditioner = new SignalConditioner(mainsHertz);
        return Arrays.stream(microvolts)
                .map(value -> (double) conditioner.next(Ecg.units(value)) / Signals.UNITS_PER_MICROVOLT)
                .skip(SignalConditioner.DELAY_SAMPLES)
                .toArray();
    }

    /** The peak-to-peak difference, once the filters have had 8 s. */
    private static double difference(double[] conditioned, double[] expected) {
        DoubleSummaryStatistics errors = IntStream.range(8 * Signals.SAMPLE_RATE, conditioned.length)
                .mapToDouble(i -> conditioned[i] - expected[i])
                .summaryStatistics();
        return errors.getMax() - errors.getMin();
    }

    /** The median sits a little above the true baseline, by an amount that changes slowly through each cycle. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 300_000, -300_000, 395_000})
    void wavesKeepTheirShapeOnAnyOffset(double offset) {
        assertThat(difference(condition(Ecg.sinus(20).plus(t -> offset).pLead, 0), Ecg.sinus(20).pLead))
                .isLessThan(40);
    }

    @Property(tries = 40, seed = "1")
    void mainsIsFoundAndRemovedUpToOneAndAHalfPercentOff(
            @ForAll boolean sixty,
            @ForAll @IntRange(min = -15, max = 15) int permille,
            @ForAll @IntRange(min = 20, max = 8000) int microvolts) {
        double hertz = (sixty ? 60 : 50) * (1 + permille / 1000.0);
        Ecg humming = Ecg.sinus(14).plus(t -> 300_000 + microvolts * Math.sin(2 * Math.PI * hertz * t + 1));
        assertThat(difference(condition(humming.pLead, 0), condition(Ecg.sinus(14).pLead, 50)))
                .isLessThan(20 + 0.02 * microvolts);
    }

    @Test
    void aChangeOfMainsFrequencyIsFollowed() {
        Ecg humming = Ecg.sinus(16).plus(t -> 500 * Math.sin(2 * Math.PI * (t < 3 ? 60 : 50) * t));
        assertThat(difference(condition(humming.pLead, 0), condition(Ecg.sinus(16).pLead, 50)))
                .isLessThan(30);
    }

    @Test
    void aFrequencyThatIsSetIsTheOnlyOneRemoved() {
        Ecg humming = Ecg.sinus(14).plus(t -> 500 * Math.sin(2 * Math.PI * 60 * t));
        assertThat(difference(condition(humming.pLead, 60), condition(Ecg.sinus(14).pLead, 50)))
                .isLessThan(30);
        assertThat(difference(condition(humming.pLead, 50), condition(Ecg.sinus(14).pLead, 50)))
                .isGreaterThan(800);
    }

    @Test
    void theResponseIsWithinThreeDecibelsFromTwoThirdsOfAHertzUp() {
        for (double hertz = 0.67; hertz < 40; hertz *= 1.04) {
            double turn = 2 * Math.PI * hertz;
            double[] shown = condition(new Ecg(14).plus(t -> 1000 * Math.sin(turn * t)).pLead, 50);
            assertThat(20 * Math.log10(difference(shown, new double[shown.length]) / 2000))
                    .as("%.2f Hz", hertz)
                    .isBetween(-2.7, 2.7);
        }
    }

    @Test
    void slowWanderIsRemoved() {
        Ecg wandering = Ecg.sinus(30).plus(t -> 1000 * Math.sin(2 * Math.PI * 0.1 * t));
        assertThat(difference(condition(wandering.pLead, 0), Ecg.sinus(30).pLead))
                .isLessThan(200);
    }
}
