/** The run command: the firmware as a process, with its options, log, signals and watchdog. */
@NullMarked
package org.auricle.firmware.run;

import org.jspecify.annotations.NullMarked;
