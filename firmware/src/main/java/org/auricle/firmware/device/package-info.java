/** The firmware as a whole: from acquisition through analysis into the journal, on one thread or live on two. */
@NullMarked
package org.auricle.firmware.device;

import org.jspecify.annotations.NullMarked;
