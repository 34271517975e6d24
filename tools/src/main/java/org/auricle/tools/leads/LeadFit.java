package org.auricle.tools.leads;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.auricle.config.BadInputException;
import org.auricle.tools.map.BodyMap;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * One subject's part in estimating a lead from the eight independent leads by ridge regression. Errors count relative
 * to the wave they fall in, so the small P wave weighs as much as the QRS complex, and every subject the same.
 *
 * @param waves for each {@link Wave}, the correlation matrix of the eight leads and, last, the target
 */
record LeadFit(String name, Map<Wave, RealMatrix> waves) {
    private static final int TARGET = Mixes.LEADS;

    /**
     * How well an estimate follows the target over one wave.
     *
     * @param errorPercent the RMS of their difference, as a share of the target's
     * @param similarity their correlation about zero
     * @param gain the estimate's RMS over the target's
     */
    record Agreement(double errorPercent, double similarity, double gain) {}

    static LeadFit of(BodyMap map, LeadChoice target) {
        List<double[]> signals = new ArrayList<>(Mixes.independentLeads(map));
        signals.add(target.signal(map));
        Map<Wave, RealMatrix> waves =
                Wave.each(List.of(Wave.values()), wave -> Mixes.correlation(signals, wave.window(map)));
        if (waves.values().stream().anyMatch(wave -> wave.getEntry(TARGET, TARGET) == 0)) {
            throw new BadInputException(target.label() + " is flat in a wave of " + map.name()
                    + ", so it cannot be fitted. Check the lead and the windows with 'auricle leads show'.");
        }
        return new LeadFit(map.name(), waves);
    }

    /** This subject's normal equations, to be summed, if each of the eight leads had this much noise of its own. */
    RealMatrix equations(double noiseMicrovolts) {
        RealMatrix noise =
                MatrixUtils.createRealIdentityMatrix(TARGET + 1).scalarMultiply(noiseMicrovolts * noiseMicrovolts);
        return waves.values().stream()
                .map(wave -> wave.add(noise).scalarMultiply(1 / wave.getEntry(TARGET, TARGET)))
                .reduce(RealMatrix::add)
                .orElseThrow();
    }

    static RealVector solve(RealMatrix equations) {
        return MatrixUtils.inverse(equations.getSubMatrix(0, TARGET - 1, 0, TARGET - 1))
                .operate(equations.getColumnVector(TARGET).getSubVector(0, TARGET));
    }

    Agreement agreement(RealVector weights, Wave wave) {
        RealMatrix correlation = Objects.requireNonNull(waves.get(wave));
        double target = correlation.getEntry(TARGET, TARGET);
        double estimate = Mixes.power(correlation, weights.append(0));
        double shared = correlation.getColumnVector(TARGET).dotProduct(weights.append(0));
        return new Agreement(
                100 * Math.sqrt(Math.max(0, estimate - 2 * shared + target) / target),
                shared / Math.sqrt(estimate * target),
                Math.sqrt(estimate / target));
    }
}
