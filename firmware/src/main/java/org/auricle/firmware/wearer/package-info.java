/** What the device does for its wearer: naming loose electrodes, checking their placement, and the LED. */
@NullMarked
package org.auricle.firmware.wearer;

import org.jspecify.annotations.NullMarked;
