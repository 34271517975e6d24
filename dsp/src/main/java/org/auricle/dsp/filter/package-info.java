/** What is done to one lead before any detector looks at it: steps, mains and baseline wander come out. */
@NullMarked
package org.auricle.dsp.filter;

import org.jspecify.annotations.NullMarked;
