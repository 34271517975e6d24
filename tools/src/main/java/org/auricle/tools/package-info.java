/** The workstation command. Each subcommand lives in the package of its subject. */
@NullMarked
package org.auricle.tools;

import org.jspecify.annotations.NullMarked;
