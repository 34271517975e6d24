/** The receiving end of the links, and the {@code monitor} command. */
@NullMarked
package org.auricle.tools.monitor;

import org.jspecify.annotations.NullMarked;
