package org.auricle.firmware.link;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.auricle.config.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkOptionsTest {
    @ParameterizedTest
    @CsvSource({"1,false,19200,38400", "2,false,38400,57600", "8,false,115200,230400", "8,true,4800,9600"})
    void aSlowLineIsRefusedWithARateThatWillDo(int channels, boolean json, int tooSlow, int enough) {
        assertThatThrownBy(() -> serial(tooSlow, json).requireCapacity(channels))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("ttyX", tooSlow + " baud", "serial.baud to " + enough);
        assertThatCode(() -> serial(enough, json).requireCapacity(channels)).doesNotThrowAnyException();
    }

    private static LinkOptions serial(int baud, boolean json) {
        return new LinkOptions("ttyX", baud, json, false, "hci0", "Auricle", Duration.ZERO, false);
    }
}
