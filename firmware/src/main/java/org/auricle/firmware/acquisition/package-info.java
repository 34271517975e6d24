/** Taking frames from the chip, numbering them and keeping it running, without ever waiting on anything else. */
@NullMarked
package org.auricle.firmware.acquisition;

import org.jspecify.annotations.NullMarked;
