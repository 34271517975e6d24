package org.auricle.tools.monitor;

import java.io.IOException;
import org.auricle.firmware.protocol.Line;

/** Opens a line to the device, as often as needed. */
interface Dialer {
    /** Fails with a cause and a remedy that a user can read. */
    Line dial() throws IOException, InterruptedException;
}
