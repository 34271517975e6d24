package org.auricle.hal;

/** The falling edges of a line, each with the time at which it happened rather than the time it was noticed. */
public interface EdgeSource {
    /** How a wait ended. */
    enum Wait {
        EDGE,
        TIMEOUT,
        /** The signal behind the line is over. Only a simulated input ends. */
        ENDED
    }

    /** Takes all edges that came since the last call or, if there are none, waits for one. */
    Wait await(long timeoutNanos);

    /** The {@link Clock#nanos} of the newest edge taken; after {@link Wait#ENDED}, of the edge that did not come. */
    long edgeNanos();
}
