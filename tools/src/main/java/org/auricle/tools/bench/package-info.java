/** The test bench: procedures that play an ECG simulator into the device, measure what it records, and report. */
@NullMarked
package org.auricle.tools.bench;

import org.jspecify.annotations.NullMarked;
