package org.auricle.firmware.journal;

/**
 * Fits one channel's {@link Predictor} to its recent blocks by weighted least squares. Each block states the weights it
 * used, so a reader needs none of this.
 *
 * <p>A sample costs the logarithm of the error around it. Weighting each by the inverse square of that error minimises
 * this cost; plain least squares would fit the QRS complexes and spend bits on all the rest.
 */
final class PredictorFit {
    private static final int TERMS = 1 + 8;

    /** The share of the earlier blocks that each fit keeps. */
    private static final double MEMORY = 0.75;

    /** Keeps the equations solvable for a flat or a duplicated channel. */
    private static final double RIDGE = 1e-3;

    private static final int LARGEST_WEIGHT = (1 << (Predictor.WEIGHT_BITS - 1)) - 1;

    /** Lower triangle of the products of the terms; the last row is the step to predict. */
    private final double[][] products = new double[TERMS + 1][TERMS + 1];

    private final double[][] factor = new double[TERMS + 1][TERMS + 1];
    private final double[] terms = new double[TERMS + 1];

    /** Learns from a block, given the errors that the present predictor made on it. */
    Predictor refit(int[] steps, int[] neighbour, int[] errors, int frames) {
        for (double[] row : products) {
            for (int column = 0; column <= TERMS; column++) {
                row[column] *= MEMORY;
            }
        }
        double level = 0;
        for (int i = 1; i < frames; i++) {
            level += (Math.abs((double) errors[i]) - level) / 4;
            if (i >= TERMS) {
                terms[0] = neighbour[i];
                for (int lag = 1; lag < TERMS; lag++) {
                    terms[lag] = steps[i - lag];
                }
                terms[TERMS] = steps[i];
                accumulate(1 / (level * level + 1));
            }
        }
        factorise();
        return solve(worthwhileTerms());
    }

    private void accumulate(double weight) {
        for (int row = 0; row <= TERMS; row++) {
            double scaled = weight * terms[row];
            double[] sums = products[row];
            for (int column = 0; column <= row; column++) {
                sums[column] += scaled * terms[column];
            }
        }
    }

    /** Cholesky. The squares of the last row are what each further term takes off the error. */
    private void factorise() {
        for (int row = 0; row <= TERMS; row++) {
            for (int column = 0; column <= row; column++) {
                double rest = products[row][column];
                for (int k = 0; k < column; k++) {
                    rest -= factor[row][k] * factor[column][k];
                }
                factor[row][column] =
                        row == column ? Math.sqrt(Math.max(rest, 0) + RIDGE) : rest / factor[column][column];
            }
        }
    }

    /** As many terms as save more bits in a block than their weights take. */
    private int worthwhileTerms() {
        double price = StrictMath.pow(2, 2.0 * Predictor.WEIGHT_BITS / SampleBlock.MOST_FRAMES);
        double error = factor[TERMS][TERMS] * factor[TERMS][TERMS];
        double lowestCost = error;
        int best = TERMS;
        for (int count = TERMS - 1; count >= 1; count--) {
            error += factor[TERMS][count] * factor[TERMS][count];
            lowestCost *= price;
            if (error <= lowestCost) {
                lowestCost = error;
                best = count;
            }
        }
        return best;
    }

    /** Back substitution on the rounded weights, so that each makes up for the rounding of the others. */
    private Predictor solve(int count) {
        int[] weights = new int[count];
        for (int row = count - 1; row >= 0; row--) {
            double rest = factor[TERMS][row] * (1 << Predictor.FRACTION_BITS);
            for (int k = row + 1; k < count; k++) {
                rest -= factor[k][row] * weights[k];
            }
            weights[row] =
                    (int) Math.max(-LARGEST_WEIGHT, Math.min(LARGEST_WEIGHT, Math.round(rest / factor[row][row])));
        }
        return new Predictor(weights);
    }
}
