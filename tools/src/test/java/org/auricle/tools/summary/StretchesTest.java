package org.auricle.tools.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.auricle.firmware.journal.Span;

class StretchesTest {
    @Property(tries = 200, seed = "1")
    void countsWhatASetOfBitsCounts(
            @ForAll @Size(max = 12) List<@IntRange(max = 60) Integer> edges,
            @ForAll @IntRange(max = 60) int from,
            @ForAll @IntRange(max = 60) int count) {
        List<Span> spans = IntStream.range(0, edges.size() / 2)
                .mapToObj(i -> new Span(edges.get(2 * i), edges.get(2 * i) + edges.get(2 * i + 1) / 4))
                .toList();
        var bits = new BitSet();
        spans.forEach(span -> bits.set((int) span.start(), (int) span.end()));

        var stretches = new Stretches(spans.stream());

        assertThat(stretches.count(from, (long) from + count))
                .isEqualTo(bits.get(from, from + count).cardinality());
        assertThat(stretches.contains(from)).isEqualTo(bits.get(from));
    }
}
