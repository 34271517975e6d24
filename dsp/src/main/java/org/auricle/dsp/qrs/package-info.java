/** Finds the QRS complexes in two leads, whatever their polarity and whichever is the better. */
@NullMarked
package org.auricle.dsp.qrs;

import org.jspecify.annotations.NullMarked;
