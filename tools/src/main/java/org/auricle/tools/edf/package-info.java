/** Reads the European Data Format: EDF, EDF+ and their 24-bit forms BDF and BDF+. */
@NullMarked
package org.auricle.tools.edf;

import org.jspecify.annotations.NullMarked;
