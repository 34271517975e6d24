/** Body surface potential maps: one beat at every node of a torso, its files, its waves, and its replay. */
@NullMarked
package org.auricle.tools.map;

import org.jspecify.annotations.NullMarked;
