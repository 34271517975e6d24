package org.auricle.firmware.link;

import java.io.Closeable;
import java.io.IOException;
import org.auricle.firmware.protocol.Line;

/** What the device says on one link. It outlives the line, which may be opened many times. For one thread. */
interface Service extends Closeable {
    /** How far the receiver is. */
    enum Progress {
        /** There is none. */
        ABSENT,
        RECEIVING,
        /** It has all that it asked for, up to the end of the recording. */
        COMPLETE
    }

    /** Takes what has arrived, which may be nothing, and sends what is due. Time is monotonic. */
    void step(byte[] received, Line line, long nowMillis) throws IOException, InterruptedException;

    /** As of the last step; any thread may ask. */
    Progress progress();

    /** How long the next step can wait if nothing arrives. */
    int patienceMillis();
}
