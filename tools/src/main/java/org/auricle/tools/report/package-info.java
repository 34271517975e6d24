/** The Holter report: which findings it shows, in which words and on which strips. */
@NullMarked
package org.auricle.tools.report;

import org.jspecify.annotations.NullMarked;
