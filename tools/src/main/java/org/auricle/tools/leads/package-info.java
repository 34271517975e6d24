/** The {@code leads} command: choosing, measuring and mixing leads on body surface maps, and its tables and pictures. */
@NullMarked
package org.auricle.tools.leads;

import org.jspecify.annotations.NullMarked;
