/** The pages served on loopback: the live monitor and the viewer of a whole recording. */
@NullMarked
package org.auricle.tools.web;

import org.jspecify.annotations.NullMarked;
