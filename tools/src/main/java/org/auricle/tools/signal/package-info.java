/** Streams of sampled signals, whatever they come from, and what turns one stream into another. */
@NullMarked
package org.auricle.tools.signal;

import org.jspecify.annotations.NullMarked;
