/** A serial port as a line, for both ends of the link. */
@NullMarked
package org.auricle.firmware.serial;

import org.jspecify.annotations.NullMarked;
