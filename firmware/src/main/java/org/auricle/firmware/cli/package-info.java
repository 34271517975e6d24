/** What the device's and the workstation's commands share: exit codes, messages and common options. */
@NullMarked
package org.auricle.firmware.cli;

import org.jspecify.annotations.NullMarked;
