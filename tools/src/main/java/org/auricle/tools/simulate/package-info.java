/** The {@code simulate} command: the simulated patient as a WFDB record with its true annotations. */
@NullMarked
package org.auricle.tools.simulate;

import org.jspecify.annotations.NullMarked;
