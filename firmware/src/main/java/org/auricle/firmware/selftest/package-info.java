/** The checks that an engineer runs on a newly built or suspect board, and the command for them. */
@NullMarked
package org.auricle.firmware.selftest;

import org.jspecify.annotations.NullMarked;
