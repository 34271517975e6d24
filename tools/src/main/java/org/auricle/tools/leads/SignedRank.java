package org.auricle.tools.leads;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.stat.ranking.TiesStrategy;

/**
 * Wilcoxon's signed-rank test, two-sided. Equal pairs are dropped and tied differences share their mean rank. The
 * library's own test keeps equal pairs, ignores ties and enumerates 2^n cases, so it is not used.
 *
 * @param pairs those that differ
 * @param statistic the smaller of the two rank sums
 * @param p exact up to 50 pairs; beyond, by the normal approximation with the correction for ties
 */
record SignedRank(int pairs, double statistic, double p) {
    private static final int MOST_EXACT_PAIRS = 50;

    static SignedRank test(double[] first, double[] second) {
        double[] differences = IntStream.range(0, first.length)
                .mapToDouble(pair -> first[pair] - second[pair])
                .filter(difference -> Double.isFinite(difference) && Math.abs(difference) > 1e-9)
                .toArray();
        int pairs = differences.length;
        if (pairs == 0) {
            return new SignedRank(0, 0, 1);
        }
        double[] ranks = new NaturalRanking(TiesStrategy.AVERAGE)
                .rank(Arrays.stream(differences).map(Math::abs).toArray());
        double total = pairs * (pairs + 1.0) / 2;
        double positive = IntStream.range(0, pairs)
                .mapToDouble(pair -> differences[pair] > 0 ? ranks[pair] : 0)
                .sum();
        double statistic = Math.min(positive, total - positive);
        if (pairs <= MOST_EXACT_PAIRS) {
            return new SignedRank(pairs, statistic, Math.min(1, 2 * chanceOfAtMost(statistic, ranks)));
        }
        double variance = Arrays.stream(ranks).map(rank -> rank * rank).sum() / 4;
        return new SignedRank(pairs, statistic, Erf.erfc((total / 2 - statistic) / Math.sqrt(2 * variance)));
    }

    /** Counts in half ranks, so that tied ranks are whole numbers too. */
    private static double chanceOfAtMost(double statistic, double[] ranks) {
        double[] chance = new double[(int) Math.round(2 * statistic) + 1];
        chance[0] = 1;
        for (double rank : ranks) {
            int halves = (int) Math.round(2 * rank);
            for (int sum = chance.length - 1; sum >= 0; sum--) {
                chance[sum] = (chance[sum] + (sum >= halves ? chance[sum - halves] : 0)) / 2;
            }
        }
        return Arrays.stream(chance).sum();
    }

    String text() {
        return pairs < 2 ? Table.NONE : p < 0.001 ? "<0.001" : Table.number(p, 3);
    }
}
