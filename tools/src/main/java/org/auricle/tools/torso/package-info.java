/** A generated torso as a volume conductor: from a current dipole inside it to the potentials on its skin. */
@NullMarked
package org.auricle.tools.torso;

import org.jspecify.annotations.NullMarked;
