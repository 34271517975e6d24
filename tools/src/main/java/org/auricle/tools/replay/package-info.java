/** Playing recordings and simulated patients through the simulated chip and the firmware: replay, demo and run. */
@NullMarked
package org.auricle.tools.replay;

import org.jspecify.annotations.NullMarked;
