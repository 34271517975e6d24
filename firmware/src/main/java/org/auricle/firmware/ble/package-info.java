/** Bluetooth Low Energy through BlueZ: the bus, and the device as a peripheral. */
@NullMarked
package org.auricle.firmware.ble;

import org.jspecify.annotations.NullMarked;
