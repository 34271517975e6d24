package org.auricle.tools.bench;

import java.util.List;
import java.io.IOException;

/** A device with an ECG simulator on its electrodes. */
interface Rig {
    /** Plays a procedure, and gives a capture for each of its stimuli, or none if it was skipped. */
    List<Capture> play(Procedure procedure) throws IOException, InterruptedException;
}
