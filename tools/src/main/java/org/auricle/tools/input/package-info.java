/** Opens whatever the user names as an input, and takes the P-lead and the R-lead from it. */
@NullMarked
package org.auricle.tools.input;

import org.jspecify.annotations.NullMarked;
