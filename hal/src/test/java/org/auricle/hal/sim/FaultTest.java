package org.auricle.hal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultTest {
    @Property(tries = 200, seed = "1")
    void everyFaultIsReadAtAnyTime(
            @ForAll FaultKind kind, @ForAll @BigRange(min = "0", max = "1300000") BigDecimal at) {
        assertThat(Fault.parse(kind.label() + "@" + at.toPlainString()))
                .isEqualTo(new Fault(kind, at.doubleValue(), kind.defaultSeconds));
    }

    @Test
    void timeAndDurationAreOptionalAndCaseIsIgnored() {
        assertThat(Fault.parse("Lead-Off@12.5+4")).isEqualTo(new Fault(FaultKind.LEAD_OFF, 12.5, 4));
        assertThat(Fault.parse("lead-off+forever")).isEqualTo(new Fault(FaultKind.LEAD_OFF, 0, Fault.FOREVER));
    }

    @ParameterizedTest
    @CsvSource({
        "'', NAME@SECONDS",
        "lead-off@-1, NAME@SECONDS",
        "lead-off@nan, NAME@SECONDS",
        "leadoff@1, choose from lost-sdatac",
        "self-reset@1+2, leave out its duration",
        "lead-off@99999999999999999999, from 0 to"
    })
    void aBadSpecIsRefusedWithWhatIsAllowed(String spec, String remedy) {
        assertThatIllegalArgumentException().isThrownBy(() -> Fault.parse(spec)).withMessageContaining(remedy);
    }
}
