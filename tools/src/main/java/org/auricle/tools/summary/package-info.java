/** The figures of a recording, from its events alone, and the words for them. */
@NullMarked
package org.auricle.tools.summary;

import org.jspecify.annotations.NullMarked;
