/** What the device reports: findings, losses and its own state, as values and as JSON lines. */
@NullMarked
package org.auricle.firmware.event;

import org.jspecify.annotations.NullMarked;
