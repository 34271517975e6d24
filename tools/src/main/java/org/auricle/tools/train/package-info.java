/** Trains the analysis's decision trees from annotated recordings and the simulated patient, with folds by patient. */
@NullMarked
package org.auricle.tools.train;

import org.jspecify.annotations.NullMarked;
