/** The analysis as its users see it: samples go into an analyzer, findings come out of a listener. */
@NullMarked
package org.auricle.dsp;

import org.jspecify.annotations.NullMarked;
