/** Turns beats, P waves and signal quality into alerts and episodes. */
@NullMarked
package org.auricle.dsp.rhythm;

import org.jspecify.annotations.NullMarked;
