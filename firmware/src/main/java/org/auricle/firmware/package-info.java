/** The device's own command. Each part of the firmware lives in the package of its subject. */
@NullMarked
package org.auricle.firmware;

import org.jspecify.annotations.NullMarked;
