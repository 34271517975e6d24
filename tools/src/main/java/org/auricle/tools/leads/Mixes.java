package org.auricle.tools.leads;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.map.Window;
import org.auricle.tools.mesh.Lead;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Linear mixes of the eight independent leads, worked out from the leads' correlation matrices. */
final class Mixes {
    static final int LEADS = Lead.INDEPENDENT.size();

    /** Keeps a matrix definite when a model's sources span fewer than eight dimensions; far below any real noise. */
    private static final double RIDGE_SHARE = 1e-9;

    private Mixes() {}

    static List<double[]> independentLeads(BodyMap map) {
        return Lead.INDEPENDENT.stream().map(map::signal).toList();
    }

    /** The mean over the window of each product of two signals. */
    static RealMatrix correlation(List<double[]> signals, Window window) {
        RealMatrix rows =
                MatrixUtils.createRealMatrix(signals.stream().map(window::of).toArray(double[][]::new));
        return rows.multiplyTransposed(rows).scalarMultiply(1.0 / window.length());
    }

    /** The mix that is one lead alone. */
    static RealVector only(int lead) {
        return MatrixUtils.createRealIdentityMatrix(LEADS).getRowVector(lead);
    }

    /** The mean square of a mix. */
    static double power(RealMatrix correlation, RealVector mix) {
        return mix.dotProduct(correlation.operate(mix));
    }

    /**
     * The mix of length 1 with the greatest ratio of two powers: the first eigenvector of A v = λ B v. With B = L Lᵀ,
     * that is the symmetric problem of L⁻¹ A L⁻ᵀ, for Lᵀ v.
     */
    static RealVector greatestRatio(RealMatrix numerator, RealMatrix denominator) {
        double ridge = RIDGE_SHARE * denominator.getTrace() + 1e-18;
        RealMatrix definite = denominator.add(MatrixUtils.createRealIdentityMatrix(denominator.getRowDimension())
                .scalarMultiply(ridge));
        RealMatrix whitening = MatrixUtils.inverse(new CholeskyDecomposition(symmetric(definite), 1e-9, 0).getL());
        RealVector whitened = greatestPower(whitening.multiply(numerator).multiplyTransposed(whitening));
        return whitening.preMultiply(whitened).unitVector();
    }

    /** The mix of length 1 with the greatest power: the eigenvector of the greatest, not the largest, eigenvalue. */
    static RealVector greatestPower(RealMatrix correlation) {
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(symmetric(correlation));
        return eigen.getEigenvector(
                Selection.Extremes.of(eigen.getEigenvalues()).positive());
    }

    /** The weights by lead, to three decimals, as settings hold them. */
    static Map<String, Double> named(RealVector mix) {
        Map<String, Double> weights = new LinkedHashMap<>();
        for (int lead = 0; lead < LEADS; lead++) {
            weights.put(Lead.INDEPENDENT.get(lead).label(), Math.round(1000 * mix.getEntry(lead)) / 1000.0);
        }
        return weights;
    }

    static double[] signal(BodyMap map, RealVector mix) {
        return MatrixUtils.createRealMatrix(independentLeads(map).toArray(double[][]::new))
                .preMultiply(mix.toArray());
    }

    static Table table(String title, Map<String, RealVector> mixes) {
        Table table = new Table(title, "Mix");
        Lead.INDEPENDENT.forEach(lead -> table.columns(lead.label()));
        mixes.forEach((name, mix) -> table.row(
                name,
                Arrays.stream(mix.toArray())
                        .mapToObj(weight -> Table.number(weight, 3))
                        .toList()));
        return table;
    }

    private static RealMatrix symmetric(RealMatrix matrix) {
        return matrix.add(matrix.transpose()).scalarMultiply(0.5);
    }
}
