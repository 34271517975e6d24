/** The ADS1298 driver. Names, and section numbers in comments, are those of TI's datasheet SBAS459K. */
@NullMarked
package org.auricle.hal.ads1298;

import org.jspecify.annotations.NullMarked;
