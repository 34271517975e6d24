/** Reads the residual that QRST cancellation leaves: P waves anywhere in the cycle, and the waves of AF and flutter. */
@NullMarked
package org.auricle.dsp.atrial;

import org.jspecify.annotations.NullMarked;
