/** What every HTML page of the tools shares: an escaping template, one layout and one stylesheet. */
@NullMarked
package org.auricle.tools.html;

import org.jspecify.annotations.NullMarked;
