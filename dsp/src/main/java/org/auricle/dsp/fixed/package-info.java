/** Integer arithmetic and the sliding buffers that every stage is built from. */
@NullMarked
package org.auricle.dsp.fixed;

import org.jspecify.annotations.NullMarked;
