package org.auricle.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class LeadMixTest {
    @Property(tries = 300, seed = "1")
    void matchesFloatingPointUpToFullScale(
            @ForAll @Size(8) List<@LongRange(min = -(1L << 32), max = 1L << 32) Long> weightList,
            @ForAll @Size(8) List<@IntRange(min = -(1 << 23), max = (1 << 23) - 1) Integer> codeList) {
        long[] weights = weightList.stream().mapToLong(w -> w).toArray();
        int[] codes = codeList.stream().mapToInt(c -> c).toArray();
        double exact = 0;
        for (int channel = 0; channel < 8; channel++) {
            exact += (double) weights[channel] * codes[channel] / (1 << LeadMix.WEIGHT_BITS);
        }
        double saturated = Math.max(-(1 << 27), Math.min(1 << 27, exact));
        assertThat((double) new LeadMix(weights).apply(codes)).isCloseTo(saturated, within(0.501));
    }

    @Test
    void namesTheChannelsItUses() {
        assertThat(new LeadMix(new long[] {0, 5, 0, -5}).channelMask()).isEqualTo(0b1010);
    }

    @Test
    void refusesAWeightThatCouldOverflow() {
        assertThatIllegalArgumentException().isThrownBy(() -> new LeadMix(new long[] {1L << 33}));
    }
}
