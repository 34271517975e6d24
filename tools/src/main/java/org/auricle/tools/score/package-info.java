/** Compares what the analysis found with reference annotations, in the manner of ANSI/AAMI EC57. */
@NullMarked
package org.auricle.tools.score;

import org.jspecify.annotations.NullMarked;
