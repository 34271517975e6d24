/** What the journal does not hold, made again from its raw samples and settings: the filtered leads and the residual. */
@NullMarked
package org.auricle.tools.reanalysis;

import org.jspecify.annotations.NullMarked;
