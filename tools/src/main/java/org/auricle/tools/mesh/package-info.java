/** Torso surfaces: triangle meshes, their files, places on them, and where the named electrodes and leads lie. */
@NullMarked
package org.auricle.tools.mesh;

import org.jspecify.annotations.NullMarked;
