package org.auricle.tools.leads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.auricle.tools.map.Window;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

/** The expected values were computed with SciPy 1.17: stats.wilcoxon and linalg.eigh. */
class StatisticsTest {
    private static final RealMatrix LEFT = correlation((lead, t) -> Math.sin((lead + 1) * (t + 2) * 0.37 + lead));
    private static final RealMatrix RIGHT =
            correlation((lead, t) -> Math.cos((lead + 2) * (t + 1) * 0.23 + 2 * lead) * (1 + lead / 4));

    @Test
    void signedRankIsExactForFewPairs() {
        SignedRank test = SignedRank.test(
                new double[] {1.83, 0.5, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.3},
                new double[] {0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29});
        assertThat(test).isEqualTo(new SignedRank(9, 5, 0.0390625));
    }

    @Test
    void signedRankDropsEqualPairsAndSharesTiedRanks() {
        assertThat(SignedRank.test(new double[] {1, 1, -1, 2, 2, 0, 3, -3, 4, 5, 5, 0}, new double[12]))
                .isEqualTo(new SignedRank(10, 8.5, 0.060546875));
        assertThat(SignedRank.test(new double[3], new double[3]).p()).isEqualTo(1);
    }

    @Test
    void signedRankOfManyPairsIsCorrectedForTies() {
        SignedRank test = SignedRank.test(
                IntStream.range(0, 57).mapToDouble(pair -> pair * 37 % 23 - 8).toArray(), new double[57]);
        assertThat(test.statistic()).isEqualTo(450);
        assertThat(test.p()).isCloseTo(0.00728527466036545, within(1e-12));
    }

    @Test
    void quartilesAreInterpolatedLinearly() {
        assertThat(Quartiles.of(new double[] {8, 1, Double.NaN, 4, 2})).isEqualTo(new Quartiles(1.75, 3, 5));
    }

    @Test
    void generalisedEigenproblemGivesTheGreatestRatio() {
        RealVector mix = Mixes.greatestRatio(LEFT, RIGHT);
        assertThat(Mixes.power(LEFT, mix) / Mixes.power(RIGHT, mix)).isCloseTo(1.151549483948573, within(1e-9));
        assertMix(mix, 0.962526, 0.26862, 0.014448, -0.019674, -0.013803, -0.01135, 0.014342, 0.016319);
    }

    @Test
    void differenceTakesTheGreatestEigenvalueThoughANegativeOneIsLarger() {
        RealVector mix = Mixes.greatestPower(LEFT.subtract(RIGHT));
        assertMix(mix, 0.967719, 0.249585, 0.00902, -0.019343, -0.012825, -0.011504, 0.014105, 0.01662);
    }

    @Test
    void atriumOfOneSourceIsCancelled() {
        RealMatrix oneSource = correlation((lead, t) -> (lead + 1) * Math.sin(t));
        assertThat(Mixes.power(oneSource, Mixes.greatestRatio(LEFT, oneSource))).isLessThan(1e-9);
    }

    @Test
    void medianMapIsNotSwayedByOneSubject() {
        List<Selection.Instant> subjects = List.of(instant(0, 0.5, 1), instant(0, 0.7, 1), instant(1, 0, 0.1));
        assertThat(Selection.medianMap(subjects)).containsExactly(0, 0.5, 1);
    }

    @Test
    void theTwoMethodsWeighAnInstantDifferently() {
        double[] focal = {-50, 0, 1, 2, 100};
        double[] broad = {-40, -30, 20, 30, 40};
        assertThat(Selection.Method.SPREAD.score(focal)).isEqualTo(150);
        assertThat(Selection.Method.SPREAD.score(broad)).isEqualTo(80);
        assertThat(Selection.Method.MEDIAN.score(focal)).isEqualTo(2);
        assertThat(Selection.Method.MEDIAN.score(broad)).isEqualTo(30);
    }

    private static Selection.Instant instant(double... normalised) {
        return new Selection.Instant("", 0, Selection.Extremes.of(normalised), 1, new ArrayRealVector(normalised));
    }

    private static void assertMix(RealVector mix, double... expected) {
        assertThat(mix.mapMultiply(Math.signum(mix.getEntry(0))).toArray()).containsExactly(expected, within(2e-6));
    }

    private static RealMatrix correlation(DoubleBinaryOperator sample) {
        double[][] leads = new double[8][40];
        for (int index = 0; index < leads.length; index++) {
            int lead = index;
            Arrays.setAll(leads[lead], t -> sample.applyAsDouble(lead, t));
        }
        return Mixes.correlation(List.of(leads), new Window(0, 39));
    }
}
