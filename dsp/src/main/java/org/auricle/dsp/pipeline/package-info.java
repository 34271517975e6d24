/** Wires the stages together, gives them their first seconds twice, and turns their ticks back into sample numbers. */
@NullMarked
package org.auricle.dsp.pipeline;

import org.jspecify.annotations.NullMarked;
