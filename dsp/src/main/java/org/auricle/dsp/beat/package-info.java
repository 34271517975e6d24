/** Sorts beats by shape, classes them, and cancels their QRST to leave the atrial signal. */
@NullMarked
package org.auricle.dsp.beat;

import org.jspecify.annotations.NullMarked;
