/** The {@code export} command: a recording, or a part of it, in the formats of the field's other tools. */
@NullMarked
package org.auricle.tools.export;

import org.jspecify.annotations.NullMarked;
