/** The board on a Raspberry Pi, through Pi4J. */
@NullMarked
package org.auricle.hal.pi;

import org.jspecify.annotations.NullMarked;
