package org.auricle.hal.pi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auricle.hal.pi.Probe.print;

import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpi;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Properties;
import org.auricle.hal.SpiBus;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pi4J's real SPI class, and our transfers beside it, against the stand-in spidev. */
class SpiDeviceIT {
    private static Properties found;

    @BeforeAll
    static void probe(@TempDir Path scratch) throws Exception {
        String library = scratch.resolve("spidev.so").toString();
        String source = Probe.SOURCES.resolve("spidev.c").toString();
        Probe.run(scratch, Map.of(), "gcc", "-shared", "-fPIC", "-o", library, source);
        found = Probe.run(
                scratch,
                Map.of("LD_PRELOAD", library),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName());
    }

    @Test
    void pi4jAloneLeavesTheWrongModeButOurDeviceIsInModeOneWithOneDescriptor() {
        assertThat(found).containsEntry("pi4j.state", "03081401").containsEntry("own.state", "01081401");
    }

    @Test
    void bothExchangeTheSameBytes() {
        assertThat(found).containsEntry("pi4j.echo", "edff3f80").containsEntry("own.echo", "edff3f80");
    }

    @Test
    void onlyPi4jAllocatesForATransfer() {
        System.out.println("Pi4J allocates " + found.get("pi4j.bytes") + " bytes a transfer");
        assertThat(Long.parseLong(found.getProperty("pi4j.bytes"))).isGreaterThan(1000);
        assertThat(found).containsEntry("own.bytes", "0");
    }

    @Test
    void failuresNameTheDeviceAndTheCause() {
        assertThat(found.getProperty("failed")).contains("/dev/spidev0.0", "Input/output error");
        assertThat(found.getProperty("missing")).contains("/dev/spidev6.2", "No such file", "dtparam=spi=on");
    }

    static final class Child {
        private Child() {}

        static String exchange(SpiBus bus, String hex) {
            byte[] sent = HexFormat.of().parseHex(hex);
            byte[] received = new byte[sent.length];
            bus.transfer(sent, received, sent.length);
            return HexFormat.of().formatHex(received);
        }

        private static void examine(String name, SpiBus bus) {
            byte[] sent = new byte[29];
            byte[] received = new byte[29];
            print(name + ".state", exchange(bus, "f0000000"));
            print(name + ".echo", exchange(bus, "1200c07f"));
            print(name + ".bytes", Probe.bytesAllocatedBy(() -> bus.transfer(sent, received, sent.length)));
        }

        public static void main(String[] args) {
            try (LinuxFsSpi pi4j = SpiDevice.openWithPi4J(PiWiring.DEFAULT)) {
                examine("pi4j", (sent, received, length) -> pi4j.transfer(sent, 0, received, 0, length));
            }
            try (SpiDevice own = new SpiDevice(PiWiring.DEFAULT)) {
                examine("own", own);
                print("failed", Probe.failureOf(() -> exchange(own, "ee")));
            }
            print(
                    "missing",
                    Probe.failureOf(() -> new SpiDevice(new PiWiring(6, 2, 2_000_000, 1, 2, 3, 4, 5)).close()));
        }
    }
}
