/** Text files as people save them, and the signals in delimited text. */
@NullMarked
package org.auricle.tools.text;

import org.jspecify.annotations.NullMarked;
