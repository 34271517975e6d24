package org.auricle.tools.bench;

import java.io.IOException;
import java.util.List;

/** A device with an ECG simulator on its electrodes. */
interface Rig {
    /** Plays a procedure, and gives a capture for each of its stimuli, or none if it was skipped. */
    List<Capture> play(Procedure procedure) throws IOException, InterruptedException;
}
