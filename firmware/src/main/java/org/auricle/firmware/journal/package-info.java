/** The append-only journal of numbered, checksummed messages that is a recording: its writers and its readers. */
@NullMarked
package org.auricle.firmware.journal;

import org.jspecify.annotations.NullMarked;
