/** The simulated patient: a heart in a torso, the rhythms and disturbances it plays, and the truth about them. */
@NullMarked
package org.auricle.tools.patient;

import org.jspecify.annotations.NullMarked;
