/** An ADS1298 simulated at the level of SPI bytes, on a board with its own time, and the faults it can be given. */
@NullMarked
package org.auricle.hal.sim;

import org.jspecify.annotations.NullMarked;
