/** The link protocol of docs/protocol.md: its frames, their bytes, and the line that carries them. */
@NullMarked
package org.auricle.firmware.protocol;

import org.jspecify.annotations.NullMarked;
