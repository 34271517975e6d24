/** The device's side of the links: serving the journal over serial and BLE, and taking commands. */
@NullMarked
package org.auricle.firmware.link;

import org.jspecify.annotations.NullMarked;
