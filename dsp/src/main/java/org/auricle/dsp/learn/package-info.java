/** The trained parts: ensembles of small integer decision trees, and the questions they answer. */
@NullMarked
package org.auricle.dsp.learn;

import org.jspecify.annotations.NullMarked;
