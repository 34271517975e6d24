package org.auricle.tools.monitor;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for other threads and processes, with a limit that only a hang can reach. */
final class Await {
    static final Duration LIMIT = Duration.ofMinutes(3);

    private Await() {}

    static void until(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + LIMIT.toNanos();
        while (!condition.call()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("gave up waiting until " + what);
            }
            Thread.sleep(50);
        }
    }
}
