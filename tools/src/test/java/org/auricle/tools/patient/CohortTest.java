package org.auricle.tools.patient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.map.Window;
import org.auricle.tools.mesh.Electrode;
import org.auricle.tools.mesh.Lead;
import org.junit.jupiter.api.Test;

class CohortTest {
    private static final List<BodyMap> MAPS =
            IntStream.range(0, 9).mapToObj(index -> Cohort.subject(1, index)).toList();

    @Test
    void subjectsShareTheirTrianglesButNotTheirBuildOrWaves() {
        assertThat(MAPS.get(0).torso().mesh().triangles())
                .isEqualTo(MAPS.get(1).torso().mesh().triangles());
        assertThat(MAPS).extracting(map -> map.torso().mesh().size()).doesNotHaveDuplicates();
        assertThat(Cohort.subject(1, 0).signal(Lead.P)).isEqualTo(MAPS.get(0).signal(Lead.P));
        assertThat(Cohort.subject(2, 0).signal(Lead.P)).isNotEqualTo(MAPS.get(0).signal(Lead.P));
    }

    @Test
    void theAtriaAddUpToThePWaveAndTheRightOneLeads() {
        for (BodyMap map : MAPS) {
            BodyMap.Atria atria = map.atria().orElseThrow();
            double[] right = atria.right().signal(Lead.II);
            double[] left = atria.left().signal(Lead.II);
            double[] whole = map.signal(Lead.II);
            for (int sample = 0; sample <= map.pWindow().last(); sample++) {
                assertThat(right[sample] + left[sample]).isCloseTo(whole[sample], within(1e-6));
            }
            assertThat(peak(right)).isLessThan(peak(left));
        }
    }

    @Test
    void mapsAreAgainstWilsonsTerminalAndBeginAndEndOnTheBaseline() {
        BodyMap map = MAPS.get(0);
        double[] unipolar = map.signal(map.torso().electrode(Electrode.V2));
        assertThat(unipolar).containsExactly(map.signal(Lead.V2), within(1e-6));
        assertThat(unipolar[0]).isZero();
        assertThat(unipolar[unipolar.length - 1]).isCloseTo(0, within(2.0));
    }

    @Test
    void theMedianEcgIsANormalOne() {
        assertThat(median(Lead.II, 'P', 1)).isBetween(80.0, 250.0);
        assertThat(median(Lead.AVR, 'P', -1)).isBetween(50.0, 200.0);
        assertThat(median(Lead.V5, 'R', 1)).isBetween(800.0, 2500.0);
        assertThat(median(Lead.V1, 'R', -1)).isGreaterThan(2 * median(Lead.V1, 'R', 1));
        assertThat(median(Lead.V6, 'R', 1)).isGreaterThan(3 * median(Lead.V6, 'R', -1));
        assertThat(median(Lead.V5, 'T', 1)).isBetween(150.0, 700.0);
    }

    /** The median over the subjects of a wave's furthest reach, upward or downward. */
    private static double median(Lead lead, char wave, int sign) {
        return MAPS.stream()
                .mapToDouble(map -> {
                    Window window = wave == 'P'
                            ? map.pWindow()
                            : wave == 'R' ? map.waves().qrs() : map.waves().stt();
                    return Arrays.stream(window.of(map.signal(lead)))
                            .map(value -> sign * value)
                            .max()
                            .orElseThrow();
                })
                .sorted()
                .toArray()[MAPS.size() / 2];
    }

    private static int peak(double[] signal) {
        return IntStream.range(0, signal.length)
                .reduce((a, b) -> signal[a] >= signal[b] ? a : b)
                .orElseThrow();
    }
}
