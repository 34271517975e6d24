/** What every HTML page of the tools shares: an escaping template, one layout, one stylesheet and round axes. */
@NullMarked
package org.auricle.tools.html;

import org.jspecify.annotations.NullMarked;
