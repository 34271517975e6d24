package org.auricle.firmware.ble;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UartLineTest {
    @ParameterizedTest
    @CsvSource({"0,20", "23,20", "24,21", "247,244", "517,512"})
    void theStreamIsCutToTheMtuOfTheClientThatWrote(int mtu, int longest) throws Exception {
        var joined = new ByteArrayOutputStream();
        List<Integer> sizes = new ArrayList<>();
        UartLine line = new UartLine((client, piece) -> {
            assertThat(client).isEqualTo("/phone");
            sizes.add(piece.length);
            joined.write(piece);
        });
        byte[] bytes = new byte[2 * longest + 1];
        new Random(mtu).nextBytes(bytes);

        line.written(new byte[] {7}, new BluezObject("", Map.of("device", "/phone", "mtu", mtu)));
        line.write(bytes);

        assertThat(line.read(0)).containsExactly(7);
        assertThat(sizes).containsExactly(longest, longest, 1);
        assertThat(joined.toByteArray()).isEqualTo(bytes);
    }
}
