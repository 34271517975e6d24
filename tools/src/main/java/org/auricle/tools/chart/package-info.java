/** Pictures of a recording as SVG, measured in millimetres: ECG strips, RR plots and the P wave's trends. */
@NullMarked
package org.auricle.tools.chart;

import org.jspecify.annotations.NullMarked;
