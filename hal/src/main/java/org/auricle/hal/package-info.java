/** What the firmware needs of a board: a bus, pins, edges and time. A Raspberry Pi and the simulation both supply it. */
@NullMarked
package org.auricle.hal;

import org.jspecify.annotations.NullMarked;
