package org.auricle.firmware.device;

import com.sun.jna.Function;
import org.tinylog.Logger;

/** Lets one thread take the processor from all ordinary ones, which Java's own priorities cannot do on Linux. */
final class RealTimePriority {
    private static final int CALLING_THREAD = 0;
    private static final int SCHED_FIFO = 1;

    /** Below the kernel's interrupt threads, at 50, which bring the edge and run the transfer. */
    private static final int PRIORITY = 10;

    private RealTimePriority() {}

    /** Asks for it on behalf of the calling thread. This may log, so call it before sampling begins. */
    static void request() {
        if (!isGranted()) {
            Logger.warn(
                    "No real-time priority, so a busy processor can cost samples. Allow it with LimitRTPRIO={}"
                            + " in the service or 'ulimit -r {}' in the shell.",
                    PRIORITY,
                    PRIORITY);
        }
    }

    private static boolean isGranted() {
        try {
            Object[] arguments = {CALLING_THREAD, SCHED_FIFO, new int[] {PRIORITY}};
            return Function.getFunction("c", "sched_setscheduler").invokeInt(arguments) == 0;
        } catch (UnsatisfiedLinkError notLinux) {
            return false;
        }
    }
}
