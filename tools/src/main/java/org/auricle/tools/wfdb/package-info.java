/** PhysioNet's WFDB files: headers, signals and annotations, read and written. */
@NullMarked
package org.auricle.tools.wfdb;

import org.jspecify.annotations.NullMarked;
