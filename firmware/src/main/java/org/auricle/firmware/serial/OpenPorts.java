package org.auricle.firmware.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * On a signal the serial library closes every port at once, which would cut off the end of the recording. This makes
 * it wait a little for their owners to finish.
 */
final class OpenPorts {
    private static final int PATIENCE_SECONDS = 5;

    /** One party for each open port, and one for the shutdown. */
    private static final Phaser PARTIES = new Phaser(1);

    static {
        SerialPort.addShutdownHook(new Thread(OpenPorts::awaitNone, "serial-shutdown"));
    }

    private OpenPorts() {}

    static void add() {
        PARTIES.register();
    }

    static void remove() {
        PARTIES.arriveAndDeregister();
    }

    private static void awaitNone() {
        try {
            PARTIES.awaitAdvanceInterruptibly(PARTIES.arriveAndDeregister(), PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException expected) {
            // The library closes what is left.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
